<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.qml2cpp.it</groupId>
  <artifactId>release</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <description>Committed generated code: check, release and attach.</description>

  <build>
    <plugins>
      <plugin>
        <groupId>org.qml2cpp</groupId>
        <artifactId>qml2cpp-maven-plugin</artifactId>
        <version>@project.version@</version>
        <configuration>
          <outputDirectory>src/generated</outputDirectory>
        </configuration>
        <executions>
          <execution>
            <goals><goal>generate</goal><goal>attach</goal></goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

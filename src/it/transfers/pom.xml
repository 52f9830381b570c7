<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.qml2cpp.it</groupId>
    <artifactId>shared</artifactId>
    <version>1</version>
    <relativePath>../shared</relativePath>
  </parent>

  <artifactId>transfers</artifactId>
  <packaging>pom</packaging>
  <description>A transfer manager that is made of declared types and one hand-written class.</description>

  <build>
    <plugins>
      <plugin>
        <groupId>org.qml2cpp</groupId>
        <artifactId>qml2cpp-maven-plugin</artifactId>
        <configuration>
          <module>Transfers</module>
          <failOnUnchecked>true</failOnUnchecked>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

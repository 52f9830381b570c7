<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.qml2cpp.it</groupId>
  <artifactId>ui</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <description>Committed output, with check bound.</description>

  <build>
    <plugins>
      <plugin>
        <groupId>org.qml2cpp</groupId>
        <artifactId>qml2cpp-maven-plugin</artifactId>
        <version>@project.version@</version>
        <executions>
          <execution>
            <goals><goal>check</goal><goal>generate</goal></goals>
            <configuration>
              <outputDirectory>generated</outputDirectory>
              <scaffold>false</scaffold>
              <importPaths><importPath>../../library</importPath></importPaths>
              <templateDirectory>templates</templateDirectory>
              <resourceExcludes><resourceExclude>**/*.key</resourceExclude></resourceExcludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>branded</id>
      <properties><qml2cpp.resourcePrefix>/brand</qml2cpp.resourcePrefix></properties>
    </profile>
  </profiles>
</project>

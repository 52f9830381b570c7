<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.qml2cpp.it</groupId>
  <artifactId>cmake-layouts</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <description>Two executions and several targets: a static and a shared library, files beside their QML, and a QML module.</description>

  <build>
    <plugins>
      <plugin>
        <groupId>org.qml2cpp</groupId>
        <artifactId>qml2cpp-maven-plugin</artifactId>
        <version>@project.version@</version>
        <executions>
          <execution>
            <id>library</id>
            <goals><goal>generate</goal></goals>
            <configuration>
              <sourceDirectory>library</sourceDirectory>
              <outputDirectory>library</outputDirectory>
              <scaffoldDirectory>library</scaffoldDirectory>
              <namespace>kit</namespace>
              <resourcePrefix>kit</resourcePrefix>
              <exportMacro>KIT_EXPORT</exportMacro>
            </configuration>
          </execution>
          <execution>
            <id>module</id>
            <goals><goal>generate</goal></goals>
            <configuration>
              <resourcePrefix>/Shell</resourcePrefix>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>stockroom</artifactId>
  <version>1.0</version>
  <packaging>pom</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>org.qml2cpp</groupId>
        <artifactId>qml2cpp-maven-plugin</artifactId>
        <version>1.0.0-SNAPSHOT</version>
        <configuration>
          <sourceDirectory>src/main/qml</sourceDirectory>
          <includes><include>**/*.qml</include></includes>
          <excludes><exclude>Line.qml</exclude></excludes>
          <outputDirectory>src/generated</outputDirectory>
          <scaffoldDirectory>src/main/cpp</scaffoldDirectory>
          <scaffold>true</scaffold>
          <namespace>acme::ui</namespace>
          <directoryNamespaces>true</directoryNamespaces>
          <contextPrefix>app_</contextPrefix>
          <resourcePrefix>/stockroom</resourcePrefix>
          <accessors>public</accessors>
          <inferTypes>true</inferTypes>
          <templateDirectory>templates</templateDirectory>
          <encoding>UTF-8</encoding>
          <failOnWarning>true</failOnWarning>
          <force>false</force>
        </configuration>
        <executions>
          <execution><goals><goal>generate</goal><goal>attach</goal></goals></execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

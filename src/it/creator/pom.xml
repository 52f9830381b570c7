<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.qml2cpp.it</groupId>
  <artifactId>creator</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <description>A project in the shape of Qt Creator's template, and what Qt's own tools make of it.</description>

  <modules>
    <module>app</module>
  </modules>
</project>

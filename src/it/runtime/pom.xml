<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.qml2cpp.it</groupId>
    <artifactId>shared</artifactId>
    <version>1</version>
    <relativePath>../shared</relativePath>
  </parent>

  <artifactId>runtime</artifactId>
  <packaging>pom</packaging>
  <description>Engines, threads, reloading and leaks, and the tests of the runtime itself.</description>

  <properties>
    <qml2cpp.accessors>public</qml2cpp.accessors>
  </properties>
</project>

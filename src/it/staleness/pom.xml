<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.qml2cpp.it</groupId>
  <artifactId>staleness</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <description>What makes a CMake build regenerate, by which means, and what stops it. Nothing is compiled.</description>
</project>

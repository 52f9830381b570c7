<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.qml2cpp.it</groupId>
  <artifactId>archive</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <description>The README, followed word for word from the archive, on a machine without Maven.</description>
</project>

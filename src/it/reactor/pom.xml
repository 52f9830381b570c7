<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.qml2cpp.it</groupId>
  <artifactId>reactor</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <description>One mvn verify builds a Java module and a Qt module, on several threads.</description>

  <modules>
    <module>java-part</module>
    <module>ui</module>
  </modules>
</project>

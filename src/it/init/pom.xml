<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.qml2cpp.it</groupId>
  <artifactId>init</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <description>From an empty directory to a running application, and from its zip to a consumer.</description>
</project>

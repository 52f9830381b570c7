<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>depot</artifactId>
  <version>1.0</version>
  <packaging>pom</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>org.qml2cpp</groupId>
        <artifactId>qml2cpp-maven-plugin</artifactId>
        <version>1.0.0-SNAPSHOT</version>
        <configuration>
          <module>Acme.Depot</module>
          <sourceDirectory>qml</sourceDirectory>
          <outputDirectory>generated</outputDirectory>
          <scaffoldDirectory>src</scaffoldDirectory>
          <resourceExcludes><resourceExclude>**/*.key</resourceExclude></resourceExcludes>
          <namespace>acme</namespace>
          <accessors>public</accessors>
          <failOnWarning>true</failOnWarning>
          <failOnUnchecked>true</failOnUnchecked>
          <maxNotes>5</maxNotes>
        </configuration>
        <executions>
          <execution><goals><goal>generate</goal></goals></execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<!-- The parent of the projects that need Qt: generates, then builds with CMake and runs CTest.
     tools/with-qt runs each of those commands with the chosen Qt. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.qml2cpp.it</groupId>
  <artifactId>shared</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <properties>
    <qt>6.12</qt>
    <preset>strict</preset>
    <cmake.source>${project.basedir}</cmake.source>
    <cmake.build>${project.build.directory}/${preset}-qt${qt}</cmake.build>
    <cmake.preset>${project.basedir}/../shared/${preset}.cmake</cmake.preset>
    <qml2cpp.failOnWarning>true</qml2cpp.failOnWarning>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.qml2cpp</groupId>
        <artifactId>qml2cpp-maven-plugin</artifactId>
        <version>@project.version@</version>
        <executions>
          <execution><goals><goal>generate</goal></goals></execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <configuration>
          <executable>@checkout@/tools/with-qt</executable>
        </configuration>
        <executions>
          <execution>
            <id>configure</id>
            <phase>process-sources</phase>
            <goals><goal>exec</goal></goals>
            <configuration>
              <arguments>
                <argument>${qt}</argument>
                <argument>cmake</argument>
                <argument>-GNinja</argument>
                <argument>-C${cmake.preset}</argument>
                <argument>-S${cmake.source}</argument>
                <argument>-B${cmake.build}</argument>
              </arguments>
            </configuration>
          </execution>
          <execution>
            <id>build</id>
            <phase>compile</phase>
            <goals><goal>exec</goal></goals>
            <configuration>
              <arguments>
                <argument>${qt}</argument>
                <argument>cmake</argument>
                <argument>--build</argument>
                <argument>${cmake.build}</argument>
              </arguments>
            </configuration>
          </execution>
          <execution>
            <id>run</id>
            <phase>test</phase>
            <goals><goal>exec</goal></goals>
            <configuration>
              <workingDirectory>${cmake.build}</workingDirectory>
              <commandlineArgs>${qt} ctest --output-on-failure --no-tests=error --timeout 240</commandlineArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

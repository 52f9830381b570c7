<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.qml2cpp.it</groupId>
    <artifactId>shared</artifactId>
    <version>1</version>
    <relativePath>../shared</relativePath>
  </parent>

  <artifactId>declared</artifactId>
  <packaging>pom</packaging>
  <description>Types that QML declares, in a program, a static library and a shared one.</description>

  <properties>
    <qml2cpp.accessors>public</qml2cpp.accessors>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.qml2cpp</groupId>
        <artifactId>qml2cpp-maven-plugin</artifactId>
        <configuration>
          <module>Acme.Todo</module>
          <namespace>acme</namespace>
          <exportMacro>TODO_EXPORT</exportMacro>
          <contextTypes><user>Account</user></contextTypes>
          <failOnUnchecked>true</failOnUnchecked>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

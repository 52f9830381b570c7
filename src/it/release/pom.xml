<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.qml2cpp.it</groupId>
  <artifactId>release</artifactId>
  <version>1-SNAPSHOT</version>
  <packaging>pom</packaging>
  <description>Committed output, and Maven's release plugin with a bare repository and a file: deployment.</description>

  <scm><developerConnection>scm:git:file://WORK/origin.git</developerConnection></scm>
  <distributionManagement>
    <repository><id>deployed</id><url>file://WORK/deployed</url></repository>
  </distributionManagement>

  <build>
    <plugins>
      <plugin>
        <groupId>org.qml2cpp</groupId>
        <artifactId>qml2cpp-maven-plugin</artifactId>
        <version>@project.version@</version>
        <executions>
          <execution>
            <id>sources</id>
            <goals><goal>generate</goal></goals>
            <configuration>
              <outputDirectory>src/generated</outputDirectory>
              <namespace>shop</namespace>
            </configuration>
          </execution>
          <execution>
            <id>zip</id>
            <goals><goal>attach</goal></goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-release-plugin</artifactId>
        <version>3.1.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
        <version>3.1.4</version>
      </plugin>
      <plugin>
        <artifactId>maven-deploy-plugin</artifactId>
        <version>3.1.4</version>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>bootdroid</groupId>
    <artifactId>bootdroid</artifactId>
    <version>0.1.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>apps</artifactId>
  <description>The apps of the system image. Each module's jar is its APK.</description>
  <packaging>pom</packaging>

  <modules>
    <module>launcher</module>
    <module>settings</module>
    <module>systemui</module>
    <module>settings-provider</module>
    <module>lifecycle</module>
    <module>remote</module>
    <module>startup</module>
    <module>trouble</module>
    <module>all-apps</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>bootdroid</groupId>
      <artifactId>framework</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>bootdroid</groupId>
    <artifactId>apps</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>all-apps</artifactId>
  <description>The list of apps that go into the system image.</description>
  <packaging>pom</packaging>

  <dependencies>
    <dependency>
      <groupId>bootdroid</groupId>
      <artifactId>settings-provider</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>bootdroid</groupId>
      <artifactId>launcher</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>bootdroid</groupId>
      <artifactId>settings</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>bootdroid</groupId>
      <artifactId>systemui</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>bootdroid</groupId>
      <artifactId>lifecycle</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>bootdroid</groupId>
      <artifactId>remote</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>bootdroid</groupId>
      <artifactId>startup</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>bootdroid</groupId>
      <artifactId>trouble</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>

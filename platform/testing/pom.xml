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

  <artifactId>testing</artifactId>
  <description>Fixtures that the tests of several modules share. No part of a device.</description>

  <properties>
    <android-all.skip>false</android-all.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>bootdroid</groupId>
      <artifactId>libcore</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>compile</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- Fetched, but on no class path: its classes have the same names as ours. -->
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>fetch-android-all</id>
            <phase>generate-test-resources</phase>
            <goals><goal>get</goal></goals>
            <configuration>
              <artifact>org.robolectric:android-all:${android-all.version}</artifact>
              <transitive>false</transitive>
              <skip>${android-all.skip}</skip>
            </configuration>
          </execution>
          <execution>
            <!-- Only the sources say which public members are hidden from apps. -->
            <id>fetch-android-all-sources</id>
            <phase>generate-test-resources</phase>
            <goals><goal>get</goal></goals>
            <configuration>
              <artifact>org.robolectric:android-all:${android-all.version}:jar:sources</artifact>
              <transitive>false</transitive>
              <skip>${android-all.skip}</skip>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

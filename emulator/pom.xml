<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>bootdroid</groupId>
    <artifactId>bootdroid</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>emulator</artifactId>
  <description>The bootdroid command, the system image and the whole-boot tests.</description>

  <properties>
    <dist.name>bootdroid-${project.version}</dist.name>
    <dist.format>tar.gz</dist.format>
    <dist.archive>true</dist.archive>
  </properties>

  <dependencies>
    <dependency>
      <groupId>bootdroid</groupId>
      <artifactId>init</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>bootdroid</groupId>
      <artifactId>system-bin</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>bootdroid</groupId>
      <artifactId>app-process</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>bootdroid</groupId>
      <artifactId>system-server</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>bootdroid</groupId>
      <artifactId>all-apps</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.15.0</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>bootdroid</groupId>
      <artifactId>testing</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.8.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>single</goal></goals>
            <configuration>
              <descriptors><descriptor>src/dist/assembly.xml</descriptor></descriptors>
              <formats><format>${dist.format}</format></formats>
              <finalName>${dist.name}</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
              <tarLongFileMode>posix</tarLongFileMode>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- ./bootdroid runs the same files as the archive holds, from a directory. -->
      <id>quick</id>
      <activation>
        <property><name>quick</name></property>
      </activation>
      <properties>
        <dist.name>bootdroid</dist.name>
        <dist.format>dir</dist.format>
        <dist.archive>false</dist.archive>
      </properties>
    </profile>
  </profiles>
</project>

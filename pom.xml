<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>bootdroid</groupId>
  <artifactId>bootdroid</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>
  <description>Android 6.0.1's boot path, from init to Home, on a desktop JVM.</description>

  <!-- A module depends only on those above it in this list. -->
  <modules>
    <module>platform/libcore</module>
    <module>platform/testing</module>
    <module>platform/tracing</module>
    <module>android-runtime</module>
    <module>platform/binder</module>
    <module>platform/framework</module>
    <module>zygote-init</module>
    <module>platform/package-manager</module>
    <module>platform/notification-manager</module>
    <module>activity-manager</module>
    <module>system-server</module>
    <module>app-process</module>
    <module>platform/init</module>
    <module>platform/shell</module>
    <module>platform/system-bin</module>
    <module>platform/apps</module>
    <module>platform/test-runner</module>
    <module>platform/compat</module>
    <module>emulator</module>
    <module>tools/bench</module>
    <module>tools/rebuild</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2015-12-07T00:00:00Z</project.build.outputTimestamp>
    <maven.compiler.release>17</maven.compiler.release>
    <maven.test.skip>false</maven.test.skip>
    <android-all.version>6.0.1_r3-robolectric-r1</android-all.version>
    <surefire.failIfNoSpecifiedTests>false</surefire.failIfNoSpecifiedTests>
    <test.timeout>120 s</test.timeout>
    <build.output>target</build.output>
    <formatter.version>1.28.0</formatter.version>
    <!-- The five top modules turn this off, and their own tests must then cover enough lines. -->
    <jacoco.skip>true</jacoco.skip>
    <coverage.minimum>0.80</coverage.minimum>
    <coverage.agent/>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.14.5</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.mockito</groupId>
      <artifactId>mockito-core</artifactId>
      <version>5.24.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <directory>${project.basedir}/${build.output}</directory>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.16.0</version>
          <configuration>
            <compilerArgs>
              <!-- tools/rebuild gives javac the same options. -->
              <!-- The default links each concatenation when it first runs, in every new process. -->
              <arg>-XDstringConcat=inline</arg>
            </compilerArgs>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.5.1</version>
          <configuration>
            <archive>
              <!-- A stored class loads sooner than a deflated one. -->
              <compress>false</compress>
            </archive>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>exec-maven-plugin</artifactId>
          <version>3.6.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.6</version>
          <configuration>
            <argLine>
              -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:+EnableDynamicAgentLoading
              --add-opens java.base/java.net=ALL-UNNAMED --add-opens java.base/sun.nio.ch=ALL-UNNAMED
              --add-opens java.base/java.io=ALL-UNNAMED @{coverage.agent}
            </argLine>
            <excludedEnvironmentVariables>JAVA_TOOL_OPTIONS,_JAVA_OPTIONS,JDK_JAVA_OPTIONS,ANDROID_HOME,ANDROID_SDK_ROOT</excludedEnvironmentVariables>
            <systemPropertyVariables>
              <android-all.jar>${settings.localRepository}/org/robolectric/android-all/${android-all.version}/android-all-${android-all.version}.jar</android-all.jar>
              <project.root>${maven.multiModuleProjectDirectory}</project.root>
            </systemPropertyVariables>
            <properties>
              <configurationParameters>
                junit.jupiter.execution.timeout.default = ${test.timeout}
                junit.jupiter.execution.timeout.thread.mode.default = SEPARATE_THREAD
                jqwik.database =
                jqwik.reporting.onlyFailures = true
              </configurationParameters>
            </properties>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <profile>
      <!-- No one version of google-java-format runs under Spotless on both JDK 17 and JDK 25. -->
      <id>newer-jdk</id>
      <activation>
        <jdk>[21,)</jdk>
      </activation>
      <properties>
        <formatter.version>1.30.0</formatter.version>
      </properties>
    </profile>

    <profile>
      <!-- No lint. Its own directory keeps unchecked classes from passing as up to date. -->
      <id>quick</id>
      <activation>
        <property><name>quick</name></property>
      </activation>
      <properties>
        <build.output>target/quick</build.output>
      </properties>
    </profile>

    <profile>
      <!-- tools/test names a test's file. A module that does not have that file skips its tests. -->
      <id>other-module</id>
      <activation>
        <property><name>test.file</name></property>
        <file><missing>${basedir}/${test.file}</missing></file>
      </activation>
      <properties>
        <maven.test.skip>true</maven.test.skip>
      </properties>
    </profile>

    <profile>
      <id>lint</id>
      <activation>
        <property><name>!quick</name></property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <compilerArgs combine.children="append">
                <arg>-Xlint:all,-processing,-serial,-try,-options,-path,-classfile</arg>
                <arg>-Werror</arg>
              </compilerArgs>
            </configuration>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <!-- The checks that are off object to AOSP's own signatures, to String.split, to deprecated forwards, and to the array of a wrapped buffer. -->
                    <arg>-Xplugin:ErrorProne -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=android,com.android,dalvik,libcore,bootdroid -Xep:JavaLangClash:OFF -Xep:SameNameButDifferent:OFF -Xep:TypeParameterUnusedInFormals:OFF -Xep:NonApiType:OFF -Xep:StringSplitter:OFF -Xep:ByteBufferBackingArray:OFF -Xep:InlineMeSuggester:OFF</arg>
                  </compilerArgs>
                  <annotationProcessorPaths>
                    <path>
                      <groupId>com.google.errorprone</groupId>
                      <artifactId>error_prone_core</artifactId>
                      <version>2.42.0</version>
                    </path>
                    <path>
                      <groupId>com.uber.nullaway</groupId>
                      <artifactId>nullaway</artifactId>
                      <version>0.14.4</version>
                    </path>
                  </annotationProcessorPaths>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.jacoco</groupId>
            <artifactId>jacoco-maven-plugin</artifactId>
            <version>0.8.16</version>
            <executions>
              <execution>
                <id>record-coverage</id>
                <goals><goal>prepare-agent</goal></goals>
                <configuration>
                  <propertyName>coverage.agent</propertyName>
                  <includes><include>com.android.*</include><include>bootdroid.*</include></includes>
                </configuration>
              </execution>
              <execution>
                <id>hold-coverage</id>
                <goals><goal>report</goal><goal>check</goal></goals>
                <configuration>
                  <rules>
                    <rule>
                      <limits>
                        <limit><counter>LINE</counter><minimum>${coverage.minimum}</minimum></limit>
                      </limits>
                    </rule>
                  </rules>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <!-- Each VM of a test appends to this file, so an earlier run's lines would count. -->
            <artifactId>maven-clean-plugin</artifactId>
            <executions>
              <execution>
                <id>forget-coverage</id>
                <phase>initialize</phase>
                <goals><goal>clean</goal></goals>
                <configuration>
                  <excludeDefaultDirectories>true</excludeDefaultDirectories>
                  <filesets>
                    <fileset>
                      <directory>${project.build.directory}</directory>
                      <includes><include>jacoco.exec</include></includes>
                    </fileset>
                  </filesets>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <version>3.11.0</version>
            <configuration>
              <java>
                <includes>
                  <include>src/*/java/**/*.java</include>
                  <include>labs/**/*.java</include>
                  <include>.ci/**/*.java</include>
                  <include>tools/robolectric/src/**/*.java</include>
                </includes>
                <googleJavaFormat>
                  <version>${formatter.version}</version>
                  <style>AOSP</style>
                  <reorderImports>true</reorderImports>
                </googleJavaFormat>
              </java>
            </configuration>
            <executions>
              <execution>
                <goals><goal>check</goal></goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <version>3.6.0</version>
            <configuration>
              <configLocation>${maven.multiModuleProjectDirectory}/config/checkstyle.xml</configLocation>
              <sourceDirectories>
                <directory>${project.build.sourceDirectory}</directory>
                <directory>${project.basedir}/labs</directory>
                <directory>${project.basedir}/.ci/release/src</directory>
                <directory>${project.basedir}/tools/robolectric/src</directory>
              </sourceDirectories>
              <includeTestSourceDirectory>true</includeTestSourceDirectory>
              <includeResources>false</includeResources>
              <includeTestResources>false</includeTestResources>
            </configuration>
            <dependencies>
              <dependency>
                <groupId>com.puppycrawl.tools</groupId>
                <artifactId>checkstyle</artifactId>
                <version>12.3.1</version>
              </dependency>
            </dependencies>
            <executions>
              <execution>
                <goals><goal>check</goal></goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

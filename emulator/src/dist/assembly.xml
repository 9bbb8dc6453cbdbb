<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>dist</id>
  <includeBaseDirectory>${dist.archive}</includeBaseDirectory>
  <files>
    <file>
      <source>src/dist/bin/bootdroid</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
  </files>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <includes>
        <include>*:*:jar:*</include>
      </includes>
    </dependencySet>
  </dependencySets>
</assembly>

<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>plugin</id>
  <formats>
    <format>zip</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <files>
    <file>
      <source>src/main/plugin/plugin-descriptor.properties</source>
      <filtered>true</filtered>
    </file>
    <file>
      <source>../../LICENSE</source>
      <destName>LICENSE.txt</destName>
    </file>
    <file>
      <source>../../NOTICE</source>
      <destName>NOTICE.txt</destName>
    </file>
  </files>
  <!-- The node has Lucene, and refuses a second copy of any class. -->
  <dependencySets>
    <dependencySet>
      <includes>
        <include>dev.graffe:*</include>
      </includes>
    </dependencySet>
  </dependencySets>
</assembly>

<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>bin</id>
  <formats>
    <format>zip</format>
  </formats>
  <files>
    <file>
      <source>${project.build.directory}/${project.build.finalName}-cli.jar</source>
      <outputDirectory>lib</outputDirectory>
      <destName>payfile-cli.jar</destName>
    </file>
    <file>
      <source>bin/payfile</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>bin/payfile.cmd</source>
      <outputDirectory>bin</outputDirectory>
      <lineEnding>crlf</lineEnding>
    </file>
    <file>
      <source>LICENSE</source>
    </file>
  </files>
  <fileSets>
    <!-- The launcher's first run checks these, to learn which classes to archive. -->
    <fileSet>
      <directory>examples/files</directory>
    </fileSet>
  </fileSets>
</assembly>

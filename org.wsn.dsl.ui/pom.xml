<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.wsn</groupId><artifactId>parent</artifactId><version>0.4.0</version></parent>
  <artifactId>org.wsn.dsl.ui</artifactId>
  <name>WSN Workbench Plug-in</name>

  <properties><commonmark.version>0.27.1</commonmark.version></properties>

  <dependencies>
    <dependency><groupId>org.wsn</groupId><artifactId>org.wsn.formats</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.ui.editors</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.ui.genericeditor</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.ui.ide</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.ui.views</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.ui.ide.application</artifactId></dependency>
    <dependency><groupId>org.commonmark</groupId><artifactId>commonmark-ext-gfm-tables</artifactId><version>${commonmark.version}</version></dependency>
    <dependency><groupId>org.commonmark</groupId><artifactId>commonmark-ext-heading-anchor</artifactId><version>${commonmark.version}</version></dependency>
  </dependencies>

  <build>
    <resources>
      <resource><directory>src/main/resources</directory></resource>
      <resource>
        <directory>../examples</directory>
        <targetPath>examples</targetPath>
      </resource>
      <resource><directory>../docs</directory><targetPath>manual</targetPath></resource>
    </resources>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.wsn</groupId><artifactId>parent</artifactId><version>0.1.0</version></parent>
  <artifactId>org.wsn.dsl.ui</artifactId>
  <name>WSN Workbench Plug-in</name>

  <dependencies>
    <dependency><groupId>org.wsn</groupId><artifactId>org.wsn.formats</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.ui.editors</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.ui.genericeditor</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.ui.ide</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.ui.views</artifactId></dependency>
  </dependencies>

  <build>
    <resources>
      <resource><directory>src/main/resources</directory></resource>
      <resource>
        <directory>../examples</directory>
        <includes><include>*.wsn</include></includes>
        <targetPath>examples</targetPath>
      </resource>
    </resources>
  </build>
</project>

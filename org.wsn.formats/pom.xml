<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.wsn</groupId><artifactId>parent</artifactId><version>0.4.0</version></parent>
  <artifactId>org.wsn.formats</artifactId>
  <name>WSN Formats</name>

  <dependencies>
    <dependency><groupId>org.wsn</groupId><artifactId>org.wsn.pictures</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>com.google.code.gson</groupId><artifactId>gson</artifactId></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-csv</artifactId><version>1.14.1</version></dependency>
    <dependency><groupId>org.dhatim</groupId><artifactId>fastexcel-reader</artifactId></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin><groupId>org.eclipse.xtext</groupId><artifactId>xtend-maven-plugin</artifactId></plugin>
    </plugins>
  </build>
</project>

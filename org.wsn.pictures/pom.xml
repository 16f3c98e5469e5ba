<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.wsn</groupId><artifactId>parent</artifactId><version>0.4.0</version></parent>
  <artifactId>org.wsn.pictures</artifactId>
  <name>WSN Pictures</name>

  <dependencies>
    <dependency><groupId>org.wsn</groupId><artifactId>org.wsn.planning</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.wsn</groupId><artifactId>parent</artifactId><version>0.4.0</version></parent>
  <artifactId>org.wsn.planning</artifactId>
  <name>WSN Planning</name>

  <dependencies>
    <dependency><groupId>org.wsn</groupId><artifactId>org.wsn.dsl</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>

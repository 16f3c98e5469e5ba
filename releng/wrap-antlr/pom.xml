<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.wsn</groupId><artifactId>parent</artifactId><version>0.4.0</version><relativePath>../../pom.xml</relativePath></parent>
  <artifactId>org.antlr.runtime</artifactId>
  <description>The ANTLR runtime as the bundle that Xtext requires.</description>
  <dependencies>
    <dependency><groupId>org.antlr</groupId><artifactId>antlr-runtime</artifactId><optional>true</optional></dependency>
  </dependencies>
</project>

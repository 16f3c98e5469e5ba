<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.wsn</groupId><artifactId>parent</artifactId><version>0.4.0</version><relativePath>../../pom.xml</relativePath></parent>
  <artifactId>org.apache.batik.css</artifactId>
  <description>Batik's CSS engine as the bundle that Eclipse's themes require.</description>
  <dependencies>
    <dependency><groupId>org.apache.xmlgraphics</groupId><artifactId>batik-css</artifactId><optional>true</optional></dependency>
  </dependencies>
</project>

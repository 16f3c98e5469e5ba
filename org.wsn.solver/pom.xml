<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.wsn</groupId><artifactId>parent</artifactId><version>0.1.0</version></parent>
  <artifactId>org.wsn.solver</artifactId>
  <name>WSN Solver</name>
  <description>Finds the mobile-sink tour with the longest network lifetime, with a proof or a bound.</description>

  <dependencies>
    <dependency><groupId>org.ojalgo</groupId><artifactId>ojalgo</artifactId></dependency>
    <dependency><groupId>net.jqwik</groupId><artifactId>jqwik</artifactId><version>1.9.3</version><scope>test</scope></dependency>
  </dependencies>
</project>

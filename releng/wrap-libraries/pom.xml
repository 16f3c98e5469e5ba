<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.wsn</groupId><artifactId>parent</artifactId><version>0.4.0</version><relativePath>../../pom.xml</relativePath></parent>
  <artifactId>org.wsn.libraries</artifactId>
  <description>The libraries without an OSGi manifest as one bundle, with what they load by name.</description>
  <dependencies>
    <dependency><groupId>org.ojalgo</groupId><artifactId>ojalgo</artifactId><optional>true</optional></dependency>
    <dependency><groupId>net.sf.geographiclib</groupId><artifactId>GeographicLib-Java</artifactId><optional>true</optional></dependency>
    <dependency><groupId>org.dhatim</groupId><artifactId>fastexcel-reader</artifactId><optional>true</optional></dependency>
    <dependency><groupId>org.locationtech.proj4j</groupId><artifactId>proj4j</artifactId><optional>true</optional></dependency>
    <dependency><groupId>org.locationtech.proj4j</groupId><artifactId>proj4j-epsg</artifactId><optional>true</optional></dependency>
    <dependency><groupId>com.github.albfernandez</groupId><artifactId>juniversalchardet</artifactId><optional>true</optional></dependency>
    <dependency><groupId>com.github.albfernandez</groupId><artifactId>javadbf</artifactId><optional>true</optional></dependency>
    <dependency><groupId>com.twelvemonkeys.imageio</groupId><artifactId>imageio-tiff</artifactId><optional>true</optional></dependency>
  </dependencies>
</project>

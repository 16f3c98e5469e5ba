<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.wsn</groupId><artifactId>parent</artifactId><version>0.4.0</version></parent>
  <artifactId>org.wsn.gis</artifactId>
  <name>WSN GIS</name>

  <dependencies>
    <dependency><groupId>org.locationtech.jts</groupId><artifactId>jts-core</artifactId></dependency>
    <dependency><groupId>org.locationtech.proj4j</groupId><artifactId>proj4j</artifactId></dependency>
    <dependency><groupId>org.locationtech.proj4j</groupId><artifactId>proj4j-epsg</artifactId></dependency>
    <dependency><groupId>com.twelvemonkeys.imageio</groupId><artifactId>imageio-tiff</artifactId></dependency>
    <dependency><groupId>com.github.albfernandez</groupId><artifactId>javadbf</artifactId></dependency>
    <dependency><groupId>com.github.albfernandez</groupId><artifactId>juniversalchardet</artifactId></dependency>
    <dependency><groupId>org.xerial</groupId><artifactId>sqlite-jdbc</artifactId><version>3.50.3.0</version></dependency>
    <dependency><groupId>com.google.guava</groupId><artifactId>guava</artifactId></dependency>
  </dependencies>
</project>

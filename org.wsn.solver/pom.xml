<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.wsn</groupId><artifactId>parent</artifactId><version>0.4.0</version></parent>
  <artifactId>org.wsn.solver</artifactId>
  <name>WSN Solver</name>
  <description>Finds the mobile-sink tour with the longest network lifetime, with a proof or a bound.</description>

  <properties><wsn.testJvm>-XX:+UseSerialGC</wsn.testJvm></properties>

  <dependencies>
    <dependency><groupId>org.ojalgo</groupId><artifactId>ojalgo</artifactId></dependency>
    <dependency><groupId>org.locationtech.jts</groupId><artifactId>jts-core</artifactId></dependency>
    <dependency><groupId>com.google.guava</groupId><artifactId>guava</artifactId></dependency>
    <dependency><groupId>net.jqwik</groupId><artifactId>jqwik</artifactId><version>1.9.3</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables><jqwik.tries.default>${wsn.tries}</jqwik.tries.default></systemPropertyVariables>
        </configuration>
      </plugin>
      <plugin>
        <!-- The installed POM stands alone, so users of the library never meet the Eclipse platform's. -->
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>flatten-maven-plugin</artifactId>
        <version>1.7.3</version>
        <configuration>
          <outputDirectory>${project.build.directory}</outputDirectory>
          <flattenMode>oss</flattenMode>
        </configuration>
        <executions><execution><phase>verify</phase><goals><goal>flatten</goal></goals></execution></executions>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
        <version>3.3.1</version>
        <executions><execution><phase>verify</phase><goals><goal>jar-no-fork</goal></goals></execution></executions>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <version>3.12.0</version>
        <configuration>
          <excludePackageNames>org.wsn.solver.internal:org.wsn.solver.internal.*</excludePackageNames>
          <doclint>all,-missing</doclint>
          <quiet>true</quiet>
        </configuration>
        <executions><execution><phase>verify</phase><goals><goal>jar</goal></goals></execution></executions>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.wsn</groupId><artifactId>parent</artifactId><version>0.4.0</version></parent>
  <artifactId>org.wsn.tests</artifactId>
  <name>WSN End-to-End Tests and Benchmarks</name>

  <properties>
    <ortools.version>9.15.6755</ortools.version>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency><groupId>org.wsn</groupId><artifactId>packages</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.junit.platform</groupId><artifactId>junit-platform-launcher</artifactId><scope>test</scope></dependency>
    <dependency><groupId>com.tngtech.archunit</groupId><artifactId>archunit</artifactId><version>1.5.1</version><scope>test</scope></dependency>
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId><version>2.0.17</version><scope>test</scope></dependency>
    <dependency>
      <!-- Enough to compile the benchmark. Its profile brings the native solvers. -->
      <groupId>com.google.ortools</groupId><artifactId>ortools-java</artifactId><version>${ortools.version}</version><scope>test</scope>
      <exclusions><exclusion><groupId>com.google.ortools</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin><artifactId>maven-jar-plugin</artifactId><configuration><skipIfEmpty>true</skipIfEmpty></configuration></plugin>
      <plugin>
        <!-- All tests of this module share one queue, so that both cores stay busy while the workbench runs. -->
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration><skip>true</skip></configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <forkCount>2</forkCount>
          <argLine>-XX:+UseSerialGC</argLine>
          <!-- The workbench takes longest, and so starts first. -->
          <runOrder>reversealphabetical</runOrder>
          <includes><include>**/*IT.java</include><include>**/*Test.java</include></includes>
          <systemPropertyVariables>
            <wsn.root>${maven.multiModuleProjectDirectory}</wsn.root>
            <wsn.all>${wsn.all}</wsn.all>
            <wsn.version>${project.version}</wsn.version>
            <wsn.maven.home>${maven.home}</wsn.maven.home>
            <wsn.maven.repository>${settings.localRepository}</wsn.maven.repository>
          </systemPropertyVariables>
        </configuration>
        <executions><execution><goals><goal>integration-test</goal><goal>verify</goal></goals></execution></executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>benchmark</id>
      <dependencies>
        <dependency><groupId>com.google.ortools</groupId><artifactId>ortools-java</artifactId><version>${ortools.version}</version><scope>test</scope></dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals><goal>build-classpath</goal></goals>
                <configuration><outputFile>target/benchmark.classpath</outputFile></configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

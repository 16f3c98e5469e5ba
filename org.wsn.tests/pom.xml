<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.wsn</groupId><artifactId>parent</artifactId><version>0.3.0</version></parent>
  <artifactId>org.wsn.tests</artifactId>
  <name>WSN End-to-End Tests and Benchmarks</name>

  <properties>
    <ortools.version>9.15.6755</ortools.version>
    <maven.install.skip>true</maven.install.skip>
    <!-- Tests with real keys or a server of their own get the machine to themselves. -->
    <wsn.alone>**/WorkbenchIT.java, **/RecoveryIT.java, **/UpdateSiteIT.java, **/TilesIT.java</wsn.alone>
    <wsn.aloneOnly>false</wsn.aloneOnly>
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
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <wsn.root>${maven.multiModuleProjectDirectory}</wsn.root>
            <wsn.version>${project.version}</wsn.version>
            <wsn.maven.home>${maven.home}</wsn.maven.home>
            <wsn.maven.repository>${settings.localRepository}</wsn.maven.repository>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <id>side-by-side</id>
            <goals><goal>integration-test</goal></goals>
            <configuration>
              <skip>${wsn.aloneOnly}</skip>
              <forkCount>2</forkCount>
              <excludes><exclude>${wsn.alone}</exclude></excludes>
            </configuration>
          </execution>
          <execution>
            <id>alone</id>
            <goals><goal>integration-test</goal><goal>verify</goal></goals>
            <configuration><includes><include>${wsn.alone}</include></includes></configuration>
          </execution>
        </executions>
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

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.wsn</groupId><artifactId>parent</artifactId><version>0.4.0</version></parent>
  <artifactId>org.wsn.dsl</artifactId>
  <name>WSN Language</name>

  <dependencies>
    <dependency><groupId>org.wsn</groupId><artifactId>org.wsn.solver</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.wsn</groupId><artifactId>org.wsn.gis</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.eclipse.xtext</groupId><artifactId>org.eclipse.xtext</artifactId></dependency>
    <dependency><groupId>org.eclipse.xtext</groupId><artifactId>org.eclipse.xtext.ide</artifactId></dependency>
    <dependency><groupId>net.sf.geographiclib</groupId><artifactId>GeographicLib-Java</artifactId></dependency>
    <dependency><groupId>com.github.albfernandez</groupId><artifactId>juniversalchardet</artifactId></dependency>
    <!-- The generator. As plug-in dependencies these would escape the BOM's pins. -->
    <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.mwe2.launch</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>org.eclipse.xtext</groupId><artifactId>org.eclipse.xtext.common.types</artifactId><version>${xtext.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.eclipse.xtext</groupId><artifactId>org.eclipse.xtext.xbase</artifactId><version>${xtext.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.eclipse.xtext</groupId><artifactId>org.eclipse.xtext.xtext.generator</artifactId><version>${xtext.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.eclipse.xtext</groupId><artifactId>xtext-antlr-generator</artifactId><scope>provided</scope></dependency>
  </dependencies>

  <build>
    <resources>
      <resource><directory>src/main/resources</directory></resource>
      <resource>
        <directory>target/xtext-gen</directory>
        <excludes><exclude>**/*.java</exclude><exclude>**/*.g</exclude></excludes>
      </resource>
      <resource>
        <directory>model</directory>
        <includes><include>Wsn.ecore</include></includes>
        <targetPath>org/wsn/dsl/xmi</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>generate-language</id>
            <phase>generate-sources</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target xmlns:unless="ant:unless">
                <property name="parser" location="target/xtext-gen/org/wsn/dsl/parser/antlr/internal/InternalWsnParser.java"/>
                <uptodate property="generated" targetfile="${parser}">
                  <srcfiles dir="." includes="GenerateWsn.mwe2 model/* src/main/java/org/wsn/dsl/Wsn.xtext"/>
                </uptodate>
                <delete unless:set="generated" dir="target/xtext-gen"/>
                <java unless:set="generated" classname="org.eclipse.emf.mwe2.launch.runtime.Mwe2Launcher"
                      classpathref="maven.compile.classpath" fork="true" failonerror="true" output="target/generator.log">
                  <jvmarg value="-XX:TieredStopAtLevel=1"/>
                  <arg file="GenerateWsn.mwe2"/>
                  <arg value="--param"/>
                  <arg value="base=${project.basedir}"/>
                </java>
                <!-- The generator exits with 0 even when it fails. -->
                <fail message="Xtext generated no parser. See org.wsn.dsl/target/generator.log.">
                  <condition><not><available file="${parser}"/></not></condition>
                </fail>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <executions>
          <execution>
            <phase>initialize</phase>
            <goals><goal>add-source</goal></goals>
            <configuration><sources><source>target/xtext-gen</source></sources></configuration>
          </execution>
        </executions>
      </plugin>
      <plugin><groupId>org.eclipse.xtext</groupId><artifactId>xtend-maven-plugin</artifactId></plugin>
    </plugins>
  </build>
</project>

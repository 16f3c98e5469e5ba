<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.wsn</groupId><artifactId>parent</artifactId><version>0.4.0</version><relativePath>../../pom.xml</relativePath></parent>
  <artifactId>packages</artifactId>
  <name>WSN Packages</name>
  <description>Makes the archives and the update site in target/dist. The dependencies are p2, which publishes the site.</description>

  <properties><wsn.skipPackages>false</wsn.skipPackages></properties>

  <dependencies>
    <dependency><groupId>org.wsn</groupId><artifactId>product</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.eclipse.ecf</groupId><artifactId>org.eclipse.ecf.identity</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.concurrent</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.frameworkadmin.equinox</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.director.app</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.publisher.eclipse</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.touchpoint.eclipse</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.touchpoint.natives</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.transport.ecf</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.updatesite</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.simpleconfigurator.manipulator</artifactId></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <skip>${wsn.skipPackages}</skip>
              <target>
                <property name="version" value="${project.version}"/>
                <property name="bundles" refid="maven.runtime.classpath"/>
                <ant antfile="${project.basedir}/packages.xml" dir="${project.basedir}"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.wsn</groupId><artifactId>parent</artifactId><version>0.4.0</version><relativePath>../../pom.xml</relativePath></parent>
  <artifactId>product</artifactId>
  <name>WSN Workbench Product</name>
  <description>Lays the workbench out in target/workbench. The platform's POMs omit much that it needs to run.</description>

  <dependencies>
    <dependency><groupId>org.wsn</groupId><artifactId>org.wsn.dsl.ui</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.wsn</groupId><artifactId>org.wsn.cli</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.wsn</groupId><artifactId>org.antlr.runtime</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.wsn</groupId><artifactId>org.apache.batik.css</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.wsn</groupId><artifactId>org.wsn.libraries</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.scr</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.e4.ui.swt.gtk</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.event</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.launcher</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.simpleconfigurator</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.osgi.compatibility.state</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.swt.cocoa.macosx.aarch64</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.swt.cocoa.macosx.x86_64</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.swt.gtk.linux.aarch64</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.swt.gtk.linux.x86_64</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.swt.svg</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.swt.win32.win32.x86_64</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.ui.themes</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.ui.views.log</artifactId></dependency>
    <dependency><groupId>org.glassfish.hk2.external</groupId><artifactId>aopalliance-repackaged</artifactId></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.component</artifactId></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.util.function</artifactId></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.util.promise</artifactId></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin><groupId>org.codehaus.mojo</groupId><artifactId>license-maven-plugin</artifactId></plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <delete dir="target/workbench"/>
                <java classname="org.wsn.releng.Installation" classpath="target/classes" fork="true" failonerror="true">
                  <arg file="target/workbench"/>
                  <arg pathref="maven.runtime.classpath"/>
                </java>
                <copy file="../../org.wsn.cli/target/wsn.jar" todir="target/workbench/lib"/>
                <copy todir="target/workbench"><fileset dir="../bin"/></copy>
                <chmod perm="755" dir="target/workbench" includes="wsn wsn-workbench"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.wsn</groupId>
  <artifactId>parent</artifactId>
  <version>0.3.0</version>
  <packaging>pom</packaging>
  <name>WSN Workbench</name>
  <licenses>
    <license><name>EPL-2.0</name><url>https://www.eclipse.org/legal/epl-2.0/</url></license>
  </licenses>

  <modules>
    <module>releng/bom</module>
    <module>org.wsn.solver</module>
    <module>org.wsn.dsl</module>
    <module>org.wsn.pictures</module>
    <module>org.wsn.formats</module>
    <module>org.wsn.cli</module>
    <module>org.wsn.dsl.ui</module>
    <module>releng/wrap-antlr</module>
    <module>releng/wrap-batik</module>
    <module>releng/wrap-libraries</module>
    <module>releng/product</module>
    <module>releng/packages</module>
    <module>org.wsn.tests</module>
  </modules>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <!-- The Xtend compiler reads these two and not the release. -->
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <xtext.version>2.42.0</xtext.version>
    <!-- Most test runs end before the optimising compiler would have paid for itself. -->
    <wsn.testJvm>-XX:+UseSerialGC -XX:TieredStopAtLevel=1</wsn.testJvm>
    <!-- The profile "all" changes these. -->
    <wsn.all>false</wsn.all>
    <wsn.tries>400</wsn.tries>
    <excludedGroups>all</excludedGroups>
  </properties>

  <dependencyManagement>
    <dependencies>
      <!-- 57.1 calls feasible integer models infeasible (ojAlgo issue 682). -->
      <dependency><groupId>org.ojalgo</groupId><artifactId>ojalgo</artifactId><version>56.1.1</version></dependency>
      <dependency><groupId>net.sf.geographiclib</groupId><artifactId>GeographicLib-Java</artifactId><version>2.0</version></dependency>
      <dependency><groupId>org.dhatim</groupId><artifactId>fastexcel-reader</artifactId><version>0.20.2</version></dependency>
      <dependency><groupId>org.locationtech.proj4j</groupId><artifactId>proj4j</artifactId><version>1.4.1</version></dependency>
      <dependency><groupId>org.locationtech.proj4j</groupId><artifactId>proj4j-epsg</artifactId><version>1.4.1</version></dependency>
      <dependency><groupId>com.github.albfernandez</groupId><artifactId>juniversalchardet</artifactId><version>2.5.0</version></dependency>
      <dependency><groupId>org.jspecify</groupId><artifactId>jspecify</artifactId><version>1.0.0</version></dependency>
      <dependency><groupId>org.assertj</groupId><artifactId>assertj-core</artifactId><version>3.27.7</version></dependency>
      <dependency><groupId>org.junit</groupId><artifactId>junit-bom</artifactId><version>5.14.0</version><type>pom</type><scope>import</scope></dependency>
      <dependency><groupId>org.wsn</groupId><artifactId>target-platform</artifactId><version>0.3.0</version><type>pom</type><scope>import</scope></dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency><groupId>org.jspecify</groupId><artifactId>jspecify</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.assertj</groupId><artifactId>assertj-core</artifactId><scope>test</scope></dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin><artifactId>maven-antrun-plugin</artifactId><version>3.1.0</version></plugin>
        <plugin><artifactId>maven-clean-plugin</artifactId><version>3.5.0</version></plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.14.0</version>
          <configuration>
            <compilerArgs>
              <!-- Otherwise each shape of string concatenation makes classes at run time, which a short command feels. -->
              <arg>-XDstringConcat=inline</arg>
            </compilerArgs>
          </configuration>
        </plugin>
        <plugin><artifactId>maven-dependency-plugin</artifactId><version>3.8.1</version></plugin>
        <plugin><artifactId>maven-failsafe-plugin</artifactId><version>3.5.2</version></plugin>
        <plugin><artifactId>maven-install-plugin</artifactId><version>3.1.4</version></plugin>
        <plugin><artifactId>maven-jar-plugin</artifactId><version>3.4.2</version></plugin>
        <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
        <plugin><artifactId>maven-shade-plugin</artifactId><version>3.6.0</version></plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.2</version>
          <configuration>
            <forkCount>2</forkCount>
            <argLine>${wsn.testJvm}</argLine>
            <includes><include>**/*Test.java</include><include>**/*Properties.java</include></includes>
            <systemPropertyVariables>
              <wsn.root>${maven.multiModuleProjectDirectory}</wsn.root>
              <wsn.all>${wsn.all}</wsn.all>
            </systemPropertyVariables>
          </configuration>
        </plugin>
        <plugin><groupId>org.codehaus.mojo</groupId><artifactId>build-helper-maven-plugin</artifactId><version>3.6.0</version></plugin>
        <plugin><groupId>org.codehaus.mojo</groupId><artifactId>exec-maven-plugin</artifactId><version>3.5.0</version></plugin>
        <plugin>
          <!-- Lists the licences of a module's libraries in target/THIRD-PARTY.txt. -->
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>license-maven-plugin</artifactId>
          <version>2.7.1</version>
          <executions>
            <execution>
              <phase>prepare-package</phase>
              <goals><goal>add-third-party</goal></goals>
              <configuration>
                <outputDirectory>${project.build.directory}</outputDirectory>
                <includedScopes>compile,runtime</includedScopes>
                <excludedGroups>^org\.wsn$</excludedGroups>
                <overrideUrl>file:${maven.multiModuleProjectDirectory}/releng/licences.properties</overrideUrl>
                <failOnMissing>true</failOnMissing>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <groupId>org.eclipse.xtext</groupId>
          <artifactId>xtend-maven-plugin</artifactId>
          <version>${xtext.version}</version>
          <executions>
            <execution>
              <goals><goal>compile</goal></goals>
              <configuration>
                <outputDirectory>${project.build.directory}/xtend-gen</outputDirectory>
                <writeTraceFiles>false</writeTraceFiles>
              </configuration>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <profile>
      <!-- ./test with its flag for all: also the tests that are tagged "all", and the long random runs. -->
      <id>all</id>
      <properties>
        <wsn.all>true</wsn.all>
        <wsn.tries>1500</wsn.tries>
        <excludedGroups>none()&amp;any()</excludedGroups>
      </properties>
    </profile>

    <profile>
      <!-- A module with a bnd.bnd is an OSGi bundle. -->
      <id>bundle</id>
      <activation><file><exists>bnd.bnd</exists></file></activation>
      <build>
        <plugins>
          <plugin>
            <groupId>biz.aQute.bnd</groupId>
            <artifactId>bnd-maven-plugin</artifactId>
            <version>7.1.0</version>
            <executions><execution><goals><goal>bnd-process</goal></goals></execution></executions>
          </plugin>
          <plugin>
            <artifactId>maven-jar-plugin</artifactId>
            <executions>
              <execution>
                <id>default-jar</id>
                <configuration>
                  <archive><manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile></archive>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <profile>
      <!-- Formatter, linter and type checks. -Dquick leaves them out; the launcher builds that way. -->
      <id>checks</id>
      <activation><property><name>!quick</name></property></activation>
      <build>
        <plugins>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <version>3.11.0</version>
            <configuration>
              <java>
                <palantirJavaFormat><version>2.89.0</version></palantirJavaFormat>
                <removeUnusedImports/>
              </java>
              <formats>
                <format>
                  <includes><include>src/**/*.xtend</include><include>src/**/*.xtext</include><include>*.xml</include></includes>
                  <trimTrailingWhitespace/>
                  <endWithNewline/>
                </format>
              </formats>
            </configuration>
            <executions><execution><phase>validate</phase><goals><goal>check</goal></goals></execution></executions>
          </plugin>
          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <version>3.6.0</version>
            <dependencies>
              <dependency><groupId>com.puppycrawl.tools</groupId><artifactId>checkstyle</artifactId><version>12.3.1</version></dependency>
            </dependencies>
            <configuration>
              <configLocation>${maven.multiModuleProjectDirectory}/releng/checkstyle.xml</configLocation>
              <sourceDirectories><directory>src/main/java</directory><directory>src/test/java</directory></sourceDirectories>
              <includeResources>false</includeResources>
              <includeTestResources>false</includeTestResources>
            </configuration>
            <executions><execution><phase>validate</phase><goals><goal>check</goal></goals></execution></executions>
          </plugin>
          <plugin>
            <!-- javac cannot exempt generated code from its lint, so hand-written code is compiled again, alone. -->
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>type-checks</id>
                <phase>prepare-package</phase>
                <!-- Unlike "compile", this goal leaves the module's own classes as its artifact. -->
                <goals><goal>testCompile</goal></goals>
                <configuration>
                  <compileSourceRoots><root>${project.basedir}/src/main/java</root></compileSourceRoots>
                  <outputDirectory>${project.build.directory}/checked-classes</outputDirectory>
                  <failOnWarning>true</failOnWarning>
                  <showWarnings>true</showWarnings>
                  <compilerArgs>
                    <arg>-Xlint:all,-processing,-path,-classfile</arg>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>-Xplugin:ErrorProne -Xep:NullAway:ERROR -XepOpt:NullAway:OnlyNullMarked=true -XepOpt:NullAway:TreatGeneratedAsUnannotated=true</arg>
                  </compilerArgs>
                  <annotationProcessorPaths>
                    <path><groupId>com.google.errorprone</groupId><artifactId>error_prone_core</artifactId><version>2.42.0</version></path>
                    <path><groupId>com.uber.nullaway</groupId><artifactId>nullaway</artifactId><version>0.13.2</version></path>
                  </annotationProcessorPaths>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.graffe</groupId>
    <artifactId>graffe-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>graffe-solr</artifactId>
  <name>Graffe for Solr</name>
  <description>A spell checker, a suggester and a typo-tolerant query parser for Solr.</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0.txt</url>
    </license>
    <license>
      <name>CC-BY-SA-4.0</name>
      <url>https://creativecommons.org/licenses/by-sa/4.0/</url>
      <comments>Only dev/graffe/model/default.model in the plug-in jar. Both licences apply; they are not a choice.</comments>
    </license>
  </licenses>

  <properties>
    <solr.version>9.10.1</solr.version>
    <shaded.name>graffe-solr</shaded.name>
    <shaded.licenses>${library.licenses}</shaded.licenses>
    <!-- Lets the tests install a security manager. -->
    <security.option>-Djava.security.manager=allow</security.option>
  </properties>

  <!-- The version that Solr ships, in place of the parent's. -->
  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>com.fasterxml.jackson</groupId>
        <artifactId>jackson-bom</artifactId>
        <version>2.18.0</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>dev.graffe</groupId>
      <artifactId>graffe</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.solr</groupId>
      <artifactId>solr-core</artifactId>
      <version>${solr.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.solr</groupId>
      <artifactId>solr-test-framework</artifactId>
      <version>${solr.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Solr has all three of the Lucene jars that the library needs. -->
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <configuration>
          <artifactSet>
            <includes>
              <include>dev.graffe:graffe</include>
            </includes>
          </artifactSet>
        </configuration>
      </plugin>
      <!-- The tests run after packaging, with none of Graffe on their class path: Solr loads the jar. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>default-test</id>
            <phase>integration-test</phase>
            <configuration>
              <argLine>-Xmx1g -XX:+UseSerialGC ${security.option}</argLine>
              <enableAssertions>false</enableAssertions>
              <classesDirectory>${project.build.testOutputDirectory}</classesDirectory>
              <classpathDependencyExcludes>
                <exclude>dev.graffe:graffe</exclude>
              </classpathDependencyExcludes>
              <systemPropertyVariables>
                <plugin.jar>${project.build.directory}/${shaded.name}.jar</plugin.jar>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Java 24 has no security manager. -->
    <profile>
      <id>java-24</id>
      <activation>
        <jdk>[24,)</jdk>
      </activation>
      <properties>
        <security.option/>
      </properties>
    </profile>
  </profiles>
</project>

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

  <artifactId>graffe-benchmarks</artifactId>
  <name>Graffe benchmarks</name>
  <description>Speed, memory and accuracy beside the peers.</description>

  <properties>
    <shaded.name>benchmarks</shaded.name>
    <!-- jsymspell and JMH's option parser are under MIT, and JMH under the GPL. -->
    <shaded.licenses>${library.licenses} AND MIT AND GPL-2.0-only WITH Classpath-exception-2.0</shaded.licenses>
    <main.class>org.openjdk.jmh.Main</main.class>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.graffe</groupId>
      <artifactId>graffe</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.gitlab.rxp90</groupId>
      <artifactId>jsymspell</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-text</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>

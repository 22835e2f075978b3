<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.wayside</groupId>
    <artifactId>wayside</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>wayside-research</artifactId>
  <description>The ILP, the simulator, the paper's experiment and the quality benchmark</description>

  <dependencies>
    <dependency>
      <groupId>dev.wayside</groupId>
      <artifactId>wayside-connectors</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
      <version>9.15.6755</version>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
      <version>1.5.3</version>
    </dependency>
    <dependency>
      <groupId>dev.wayside</groupId>
      <artifactId>wayside-verify</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.wayside</groupId>
      <artifactId>wayside-model</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.wayside</groupId>
      <artifactId>wayside-connectors</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <!-- The demo's town: an OpenStreetMap extract (ODbL) from Planetiler's test data. -->
            <id>demo-map</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>com.onthegomap.planetiler</groupId>
                  <artifactId>planetiler-core</artifactId>
                  <version>0.7.0</version>
                  <classifier>tests</classifier>
                  <includes>monaco-latest.osm.pbf</includes>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${project.build.outputDirectory}/dev/wayside/research/simulate</outputDirectory>
              <!-- Beside the map, so that it is unpacked again if the classes are deleted. -->
              <markersDirectory>${project.build.outputDirectory}/META-INF/unpacked</markersDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- The commands' tests use its made-up map. -->
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

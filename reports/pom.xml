<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.earthpressure</groupId>
    <artifactId>earthpressure-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>reports</artifactId>
  <description>SVG drawings and HTML calculation sheets.</description>

  <dependencies>
    <dependency>
      <groupId>org.earthpressure</groupId>
      <artifactId>earthpressure-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.earthpressure</groupId>
      <artifactId>retaining-walls</artifactId>
    </dependency>
    <dependency>
      <groupId>org.earthpressure</groupId>
      <artifactId>slope-stability</artifactId>
    </dependency>
    <dependency>
      <groupId>org.earthpressure</groupId>
      <artifactId>continuum</artifactId>
    </dependency>
    <dependency>
      <groupId>org.earthpressure</groupId>
      <artifactId>bridge-loads</artifactId>
    </dependency>
    <dependency>
      <groupId>org.earthpressure</groupId>
      <artifactId>arches</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <excludes>
          <exclude>**/version.txt</exclude>
        </excludes>
      </resource>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
        <includes>
          <include>**/version.txt</include>
        </includes>
      </resource>
    </resources>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-javadoc-plugin</artifactId>
          <configuration>
            <offlineLinks>
              <offlineLink>
                <url>../earthpressure-core</url>
                <location>${project.basedir}/../earthpressure-core/target/reports/apidocs</location>
              </offlineLink>
            </offlineLinks>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>

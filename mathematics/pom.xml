<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.antiderive</groupId>
    <artifactId>antiderive-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>mathematics</artifactId>
  <name>Antiderive mathematics</name>
  <description>Algebra, derivatives, numerics, limits, assumptions and tidying.</description>

  <properties>
    <module.name>org.antiderive.mathematics</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.antiderive</groupId>
      <artifactId>engine-core</artifactId>
    </dependency>
    <dependency>
      <groupId>cc.redberry</groupId>
      <artifactId>rings</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apfloat</groupId>
      <artifactId>apfloat</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
    </dependency>
  </dependencies>

  <build>
    <!-- The built-in functions are declared in the kjar, which is built later. -->
    <testResources>
      <testResource>
        <directory>../rules-drl/src/main/resources</directory>
        <includes>
          <include>functions/*.drl</include>
        </includes>
      </testResource>
    </testResources>
  </build>
</project>

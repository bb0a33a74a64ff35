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

  <dependencies>
    <dependency>
      <groupId>org.antiderive</groupId>
      <artifactId>engine-core</artifactId>
    </dependency>
    <!-- This jar carries Rings itself, with clock checks added, and so needs what Rings needs. -->
    <dependency>
      <groupId>cc.redberry</groupId>
      <artifactId>rings</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>cc.redberry</groupId>
      <artifactId>libdivide4j</artifactId>
      <version>1.2</version>
    </dependency>
    <dependency>
      <groupId>cc.redberry</groupId>
      <artifactId>combinatorics</artifactId>
      <version>2.1</version>
    </dependency>
    <dependency>
      <groupId>net.sf.trove4j</groupId>
      <artifactId>trove4j</artifactId>
      <version>3.0.3</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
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
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>add-clock-checks</id>
            <phase>process-classes</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <java sourcefile="src/build/AddClockChecks.java" dir="${project.basedir}"
                      classpathref="maven.plugin.classpath" fork="true" failonerror="true">
                  <arg value="${cc.redberry:rings:jar}"/>
                  <arg value="${project.build.outputDirectory}"/>
                </java>
              </target>
            </configuration>
          </execution>
        </executions>
        <dependencies>
          <dependency>
            <groupId>org.ow2.asm</groupId>
            <artifactId>asm-tree</artifactId>
            <version>9.9.1</version>
          </dependency>
        </dependencies>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.antiderive</groupId>
    <artifactId>antiderive-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>cli</artifactId>
  <name>Antiderive cli</name>
  <description>The antiderive command.</description>

  <properties>
    <module.name>org.antiderive.cli</module.name>
    <layout>${project.build.directory}/antiderive</layout>
    <release>antiderive-${project.version}</release>
    <quick>false</quick>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.antiderive</groupId>
      <artifactId>rules-drl</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.logging.log4j</groupId>
      <artifactId>log4j-to-slf4j</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.antiderive</groupId>
      <artifactId>workbench</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The next three plugins lay out the installed product, which the checkout's launcher runs too. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <outputDirectory>${layout}/lib</outputDirectory>
          <archive>
            <manifest>
              <mainClass>org.antiderive.cli.Main</mainClass>
              <addClasspath>true</addClasspath>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputDirectory>${layout}/lib</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>launchers</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <mkdir dir="${layout}/completion"/>
                <java jar="${layout}/lib/antiderive.jar" output="${layout}/completion/antiderive.bash"
                      logError="true" fork="true" failonerror="true">
                  <arg value="completion"/>
                </java>
                <copy todir="${layout}" overwrite="true">
                  <fileset dir="${project.basedir}/.." includes="README.md LICENSE NOTICE docs/** examples/**"
                           excludes="**/target/**"/>
                  <fileset dir="src/main/dist"/>
                </copy>
                <chmod file="${layout}/bin/antiderive" perm="755"/>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>archives</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <skip>${quick}</skip>
              <target>
                <zip destfile="${project.build.directory}/${release}.zip">
                  <zipfileset dir="${layout}" prefix="${release}" excludes="bin/antiderive cache/**"/>
                  <zipfileset dir="${layout}" prefix="${release}" includes="bin/antiderive" filemode="755"/>
                </zip>
                <tar destfile="${project.build.directory}/${release}.tar.gz" compression="gzip" longfile="posix">
                  <zipfileset src="${project.build.directory}/${release}.zip"/>
                </tar>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
    <finalName>antiderive</finalName>
  </build>
</project>

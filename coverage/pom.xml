<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.prognosis</groupId>
    <artifactId>prognosis-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>prognosis-coverage</artifactId>
  <packaging>pom</packaging>
  <name>Prognosis coverage</name>
  <description>Fails where the tests of all modules reach under 80% of the lines of core or of study.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <!-- They put this module after all whose tests count. -->
  <dependencies>
    <dependency>
      <groupId>dev.prognosis</groupId>
      <artifactId>prognosis-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.prognosis</groupId>
      <artifactId>prognosis-maven-plugin</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- JaCoCo's Maven goal can check only a module's own classes, and its Ant task any. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <dependencies>
          <dependency>
            <groupId>org.jacoco</groupId>
            <artifactId>org.jacoco.ant</artifactId>
            <version>${jacoco.version}</version>
          </dependency>
        </dependencies>
        <executions>
          <execution>
            <phase>verify</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <skip>${skipTests}</skip>
              <target>
                <taskdef name="report" classname="org.jacoco.ant.ReportTask"/>
                <report>
                  <executiondata>
                    <fileset dir="${project.basedir}/.." includes="src/*/target/jacoco.exec,*/target/jacoco.exec"/>
                  </executiondata>
                  <structure name="Prognosis">
                    <group name="core">
                      <classfiles><fileset dir="${project.basedir}/../src/core/target/classes"/></classfiles>
                      <sourcefiles encoding="UTF-8"><fileset dir="${project.basedir}/../src/core/src/main/java"/></sourcefiles>
                    </group>
                    <group name="study">
                      <classfiles><fileset dir="${project.basedir}/../src/study/target/classes"/></classfiles>
                      <sourcefiles encoding="UTF-8"><fileset dir="${project.basedir}/../src/study/src/main/java"/></sourcefiles>
                    </group>
                  </structure>
                  <html destdir="${project.build.directory}/report"/>
                  <csv destfile="${project.build.directory}/coverage.csv"/>
                  <check>
                    <rule element="BUNDLE">
                      <limit counter="LINE" value="COVEREDRATIO" minimum="0.80"/>
                    </rule>
                  </check>
                </report>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.prognosis.examples</groupId>
  <artifactId>notch</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>

  <name>Stress maps of a notched bar</name>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.prognosis</groupId>
        <artifactId>prognosis-maven-plugin</artifactId>
        <version>0.1.0</version>
        <executions>
          <execution>
            <phase>verify</phase>
            <goals>
              <goal>analyze</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

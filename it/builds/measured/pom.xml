<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.prognosis.builds</groupId>
    <artifactId>parent</artifactId>
    <version>1.0</version>
  </parent>

  <artifactId>measured</artifactId>
  <packaging>pom</packaging>

  <profiles>
    <profile>
      <id>edit</id>
      <build>
        <resources>
          <resource>
            <directory>src/edited</directory>
            <targetPath>${project.basedir}/src/studies</targetPath>
          </resource>
        </resources>
      </build>
    </profile>
  </profiles>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<!-- Only for those who prefer 'mvn jssp:experiment'. The command-line jar needs no POM. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.example</groupId>
  <artifactId>python</artifactId>
  <version>1.0</version>
  <packaging>pom</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>org.jssp</groupId>
        <artifactId>jssp-maven-plugin</artifactId>
        <version>0.1.0</version>
      </plugin>
    </plugins>
  </build>
</project>

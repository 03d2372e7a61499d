<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.jssp</groupId>
    <artifactId>jssp-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>jssp-fuzz</artifactId>

  <name>JSSP fuzzers</name>
  <description>Coverage-guided fuzzing of the parsers, outside the default build. See docs/architecture.md.</description>

  <dependencies>
    <dependency>
      <groupId>org.jssp</groupId>
      <artifactId>jssp-solver</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jssp</groupId>
      <artifactId>jssp-maven-plugin</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.code-intelligence</groupId>
      <artifactId>jazzer</artifactId>
      <version>0.30.0</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>

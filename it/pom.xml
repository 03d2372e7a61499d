<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.jssp</groupId>
    <artifactId>jssp-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>jssp-it</artifactId>

  <name>JSSP real builds</name>
  <description>Runs the examples and other consumer projects as tests.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <!-- The real builds have a local repository of their own, so that the user's gets no plugin. -->
    <it.repository>${project.build.directory}/repository</it.repository>
    <selenium.version>4.53.0</selenium.version>
  </properties>

  <dependencies>
    <!-- It goes before the command-line jar, which has the same classes, so that the dependency check sees it used. -->
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jssp</groupId>
      <artifactId>jssp-solver</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jssp</groupId>
      <artifactId>jssp-maven-plugin</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Named so that the invoker installs it: Slurm's tasks run it. -->
    <dependency>
      <groupId>org.jssp</groupId>
      <artifactId>jssp-maven-plugin</artifactId>
      <version>${project.version}</version>
      <classifier>cli</classifier>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-api</artifactId>
      <version>${selenium.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <version>${selenium.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chromium-driver</artifactId>
      <version>${selenium.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-remote-driver</artifactId>
      <version>${selenium.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <!-- The examples' code passes the same checks as our own. -->
          <execution>
            <id>default-compile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/examples/flexible/src/main/java</root>
                <root>${project.basedir}/examples/own-algorithm/src/main/java</root>
                <root>${project.basedir}/examples/own-operator/src/main/java</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <version>3.10.1</version>
        <configuration>
          <cloneProjectsTo>${project.build.directory}/it</cloneProjectsTo>
          <localRepositoryPath>${it.repository}</localRepositoryPath>
          <postBuildHookScript>verify</postBuildHookScript>
          <streamLogsOnFailures>true</streamLogsOnFailures>
          <parallelThreads>2</parallelThreads>
          <pomIncludes>
            <pomInclude>*/pom.xml</pomInclude>
          </pomIncludes>
          <properties>
            <jssp.instanceRepository>no-repository</jssp.instanceRepository>
          </properties>
          <environmentVariables>
            <GITHUB_STEP_SUMMARY>step-summary.md</GITHUB_STEP_SUMMARY>
          </environmentVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>install</goal>
              <goal>run</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <maven.home>${maven.home}</maven.home>
            <local.repository>${it.repository}</local.repository>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

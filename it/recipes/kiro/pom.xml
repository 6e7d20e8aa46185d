<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>shop</groupId>
    <artifactId>recipes</artifactId>
    <version>1</version>
  </parent>
  <artifactId>kiro</artifactId>
  <build>
    <plugins>
      <plugin>
        <groupId>dev.redgreen</groupId>
        <artifactId>atdd-maven-plugin</artifactId>
        <configuration>
          <additionalExcludes>**/design.md</additionalExcludes>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

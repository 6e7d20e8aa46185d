<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>shop</groupId>
  <artifactId>selection</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <modules></modules>
</project>

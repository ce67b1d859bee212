<?xml version="1.0" encoding="UTF-8"?>
<!-- Names the release of Apache Daffodil that the benchmark fetches. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>dfdl-stream</groupId>
  <artifactId>daffodil-driver</artifactId>
  <version>1</version>
  <dependencies>
    <dependency>
      <groupId>org.apache.daffodil</groupId>
      <artifactId>daffodil-core_3</artifactId>
      <version>4.2.0</version>
    </dependency>
  </dependencies>
</project>

<!-- Only names the library under comparison, so that Maven can fetch it and what it depends on. -->
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>antisamy-editor</groupId>
  <artifactId>conformance</artifactId>
  <version>0</version>
  <dependencies>
    <dependency>
      <groupId>org.owasp.antisamy</groupId>
      <artifactId>antisamy</artifactId>
      <version>1.7.8</version>
    </dependency>
  </dependencies>
</project>

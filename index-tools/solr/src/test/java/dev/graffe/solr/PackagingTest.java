package dev.graffe.solr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;

class PackagingTest {
  @Test
  void onlySolrsLoaderHasGraffe() {
    ClassLoader tests = getClass().getClassLoader();
    assertThat(tests.getResource("dev/graffe/FieldSpeller.class")).isNull();
    assertThat(tests.getResource("dev/graffe/solr/GraffeSpellChecker.class")).isNull();
  }

  @Test
  void theJarHasGraffeAloneWithItsServicesAndLicences() throws IOException {
    try (JarFile jar = new JarFile(Cluster.JAR.toFile())) {
      assertThat(jar.stream().map(JarEntry::getName))
          .contains("META-INF/LICENSE", "META-INF/NOTICE", "dev/graffe/model/default.model")
          .filteredOn(name -> name.endsWith(".class"))
          .allMatch(name -> name.startsWith("dev/graffe/"));
      assertThat(jar.getManifest().getMainAttributes().getValue("Bundle-License"))
          .isEqualTo("Apache-2.0 AND CC-BY-SA-4.0");
      assertThat(jar.getManifest().getMainAttributes().getValue("Main-Class")).isNull();
      JarEntry formats =
          jar.getJarEntry("META-INF/services/org.apache.lucene.codecs.PostingsFormat");
      assertThat(jar.getInputStream(formats)).asString(UTF_8).contains("FieldPostingsFormat");
    }
  }
}

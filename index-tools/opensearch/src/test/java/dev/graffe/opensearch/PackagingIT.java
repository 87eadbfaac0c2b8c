package dev.graffe.opensearch;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

class PackagingIT {
  @Test
  void holdsTwoJarsWithTheirLicencesAndNoSecurityPolicy() throws IOException {
    try (ZipFile zip = new ZipFile(Cluster.PLUGIN.toFile())) {
      List<String> names = zip.stream().map(ZipEntry::getName).toList();
      List<String> jars = names.stream().filter(name -> name.endsWith(".jar")).toList();
      assertThat(jars).hasSize(2).allMatch(name -> name.startsWith("graffe-"));
      assertThat(names)
          .filteredOn(name -> !jars.contains(name))
          .containsExactlyInAnyOrder("plugin-descriptor.properties", "LICENSE.txt", "NOTICE.txt");
      for (String name : jars) {
        try (JarInputStream jar = new JarInputStream(zip.getInputStream(zip.getEntry(name)))) {
          assertThat(jar.getManifest().getMainAttributes().getValue("Bundle-License"))
              .isEqualTo("Apache-2.0 AND CC-BY-SA-4.0");
          List<String> files = new ArrayList<>();
          for (ZipEntry file = jar.getNextEntry(); file != null; file = jar.getNextEntry()) {
            files.add(file.getName());
          }
          assertThat(files).contains("META-INF/LICENSE", "META-INF/NOTICE");
        }
      }
    }
  }

  @Test
  void runsOnBothNodes() {
    JsonNode nodes = Cluster.shared().rest().ok("GET", "/_nodes/plugins", "").get("nodes");
    assertThat(nodes)
        .hasSize(2)
        .allSatisfy(node -> assertThat(node.at("/plugins/0/name").asText()).isEqualTo("graffe"));
  }
}

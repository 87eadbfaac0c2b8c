package dev.graffe.english;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graffe.FuzzyIndex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IndexCacheTest {
  @TempDir Path root;

  @Test
  void unpacksOnlyOnce() throws IOException {
    assertAnswers(root);
    Files.setLastModifiedTime(folder(), FileTime.fromMillis(0));
    assertAnswers(root);
    assertThat(Files.getLastModifiedTime(folder()).toMillis()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"deleted", "truncated", "overwritten", "rotted", "added"})
  void healsDamage(String damage) throws IOException {
    assertAnswers(root);
    Path file =
        Folders.list(folder()).stream()
            .filter(path -> path.getFileName().toString().startsWith("segments"))
            .findFirst()
            .orElseThrow();
    byte[] original = Files.readAllBytes(file);
    FileTime date = Files.getLastModifiedTime(file);
    switch (damage) {
      case "deleted" -> Files.delete(file);
      case "truncated" -> Files.write(file, new byte[3]);
      case "overwritten" -> Files.write(file, new byte[original.length]);
      case "rotted" ->
          Files.setLastModifiedTime(Files.write(file, new byte[original.length]), date);
      default -> Files.writeString(file.resolveSibling("segments_zz"), "a later commit");
    }
    assertAnswers(root);
    assertThat(file).hasBinaryContent(original);
    assertThat(PackedIndex.read().isUnpackedIn(folder())).isTrue();
  }

  @Test
  void answersWithoutAUsableCache() throws IOException {
    assertAnswers(Files.createFile(root.resolve("a-file")).resolve("graffe"));
    assertAnswers(null);
  }

  @Test
  void evictsOnlyItsOwnOldestVersions() throws IOException {
    for (String name : List.of("other", "english-1", "english-2", "english-3", "english-4")) {
      Files.setLastModifiedTime(
          Files.createDirectory(root.resolve(name)),
          FileTime.fromMillis(1000L * Folders.list(root).size()));
    }
    assertAnswers(root);
    assertThat(Folders.list(root))
        .hasSize(5)
        .contains(root.resolve("other"))
        .doesNotContain(root.resolve("english-1"));
  }

  @Test
  void processesStartedTogetherLeaveOneWholeCopy() throws Exception {
    List<Process> processes = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      processes.add(
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-cp",
                  System.getProperty("java.class.path"),
                  IndexCacheTest.class.getName(),
                  root.toString())
              .redirectErrorStream(true)
              .start());
    }
    for (Process process : processes) {
      List<String> output = process.inputReader().lines().toList();
      assertThat(process.waitFor()).as("%s", output).isZero();
    }
    assertThat(Folders.list(root)).containsExactly(folder());
    assertThat(PackedIndex.read().isUnpackedIn(folder())).isTrue();
  }

  /** One of the processes that start together. */
  public static void main(String[] args) throws IOException {
    assertAnswers(Path.of(args[0]));
  }

  private Path folder() throws IOException {
    return root.resolve("english-" + PackedIndex.read().checksum());
  }

  private static void assertAnswers(Path cache) throws IOException {
    try (FuzzyIndex index = new IndexCache(cache).open()) {
      assertThat(index.suggest("girafe").get(0).text()).isEqualTo("giraffe");
    }
  }
}

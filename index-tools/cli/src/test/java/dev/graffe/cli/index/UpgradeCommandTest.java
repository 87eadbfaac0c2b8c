package dev.graffe.cli.index;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graffe.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class UpgradeCommandTest extends IndexFixture {
  private static final Path FORMAT_1 = Path.of("../../src/test/resources/dev/graffe/format-1");

  @BeforeEach
  void copyTheOldIndex() throws IOException {
    Files.createDirectory(index());
    try (Stream<Path> files = Files.list(FORMAT_1)) {
      for (Path file : files.toList()) {
        Files.copy(file, index().resolve(file.getFileName()));
      }
    }
  }

  @Test
  void anOldIndexAnswersWithAHintUntilItIsUpgraded() throws IOException {
    Run before = run("search", "munic", "lisbn", "--json").succeeds();
    assertThat(before.err()).hasLineCount(1).contains("'graffe upgrade --index " + index());
    assertThat(run("inspect").out()).startsWith("format      1 (old");
    assertThat(run("inspect", "--json").out()).contains("\"oldFormat\":true");

    assertThat(run("upgrade").succeeds().err())
        .startsWith("upgraded the index")
        .contains("format 2");
    assertThat(run("search", "munic", "lisbn", "--json")).isEqualTo(new Run(0, before.out(), ""));
    assertThat(run("inspect", "--json").out()).contains("\"format\":2,\"oldFormat\":false");
    assertThat(run("upgrade").succeeds().err()).contains("is current");
    run("check").succeeds();
  }

  @Test
  void anUpdateUpgradesAndKeepsTags() throws IOException {
    Path rows = file("a.csv", "id,text,country\nmuc,Munich,AT");
    run("update", rows, "--reweight", folder.resolve("absent")).fails(1, "no such file");
    assertThat(run("inspect").out()).startsWith("format      1");
    assertThat(run("update", rows).succeeds().err()).contains("upgraded too", "lost its weight");
    assertThat(entry("muc").tags()).containsEntry("country", List.of("AT"));
    assertThat(run("upgrade").err()).contains("is current");
  }

  @Test
  void saysWhenThereIsNoIndex() {
    Run.graffe("upgrade", "--index", folder.resolve("absent")).fails(1, "no index");
    Run.graffe("upgrade").fails(2, "--index");
  }
}

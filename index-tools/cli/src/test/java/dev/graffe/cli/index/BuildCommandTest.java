package dev.graffe.cli.index;

import static dev.graffe.cli.Run.graffe;
import static dev.graffe.cli.Run.piped;
import static org.assertj.core.api.Assertions.assertThat;

import dev.graffe.cli.Run;
import dev.graffe.model.ErrorModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildCommandTest {
  @TempDir Path folder;

  private Path index() {
    return folder.resolve("index");
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Run suggest(String query) {
    return graffe("suggest", query, "--index", index(), "--json");
  }

  @Test
  void addsUpFilesAndSummarisesThem() throws IOException {
    Run build = piped("the 2", "build", file("a.tsv", "the\t23135851162"), "-", "--index", index());
    assertThat(build.succeeds().out()).isEmpty();
    assertThat(build.err()).contains("a.tsv: read 1 row", "standard input: read 1 row");
    assertThat(suggest("teh").json().get(0).at("/results/0/weight").asLong())
        .isEqualTo(23135851164L);
  }

  @Test
  void aFailedBuildKeepsTheIndexAndAGoodOneReplacesIt() throws IOException {
    piped("cart", "build", "-", "--index", index()).succeeds();
    graffe("build", file("bad.tsv", "card\t1\ncare\tx"), "--index", index())
        .fails(1, "bad.tsv: line 2", "'x'");
    graffe("build", folder.resolve("absent"), "--index", index()).fails(1, "absent: no such file");
    graffe("build", folder, "--index", index()).fails(1, "is a folder");
    piped("\n", "build", "-", "--index", index()).fails(1, "no entries");
    piped("a", "build", "-", "-", "--index", index()).fails(1, "only once");
    piped("a\n" + "b".repeat(100_000), "build", "-", "--index", index()).fails(1, "line 2");
    assertThat(suggest("carx").texts()).containsExactly("cart");

    piped("card", "build", "-", "--index", index()).succeeds();
    assertThat(suggest("carx").texts()).containsExactly("card");
  }

  @Test
  void warnsOfARepeatedId() {
    Run build = piped("id,text\n1,cart\n1,card", "build", "-", "--index", index()).succeeds();
    assertThat(build.err()).contains("read 2 rows (table", "with the same id: 1");
    piped("a", "build", "-", "--index", index(), "--format=list", "--id=n").fails(2, "columns");
  }

  @Test
  void leavesAFolderThatHoldsSomethingElse() throws IOException {
    Path words = file("words.txt", "cart");
    graffe("build", words, "--index", folder).fails(1, folder.toString());
    graffe("build", words, "--index", words).fails(1, words.toString());
    assertThat(words).hasContent("cart");
  }

  @Test
  void aNeverOfferedWordIsOnlyAccepted() throws IOException {
    piped("darn 900\ndark 5", "build", "-", "--index", index(), "--never-offer", file("n", "darn"))
        .succeeds();
    assertThat(suggest("darx").texts()).containsExactly("dark");
    assertThat(suggest("darn").texts()).startsWith("darn");
  }

  @Test
  void takesAModelByNameOrFile() throws IOException {
    piped("cart", "build", "-", "--index", index(), "--model", "uniform").succeeds();
    String byName = suggest("carx").succeeds().out();
    Path saved =
        file("model", "\uFEFF" + ErrorModel.named("uniform").toText().replace("\n", "\r\n"));
    piped("cart", "build", "-", "--index", index(), "--model", saved).succeeds();
    assertThat(suggest("carx").out()).isEqualTo(byName);
    piped("cart", "build", "-", "--index", index(), "--model", file("bad", "nonsense"))
        .fails(1, "bad: line 1");
  }
}

package dev.graffe.cli.index;

import static dev.graffe.cli.Run.graffe;
import static dev.graffe.cli.Run.piped;
import static org.assertj.core.api.Assertions.assertThat;

import dev.graffe.Entry;
import dev.graffe.FuzzyIndex;
import dev.graffe.FuzzyIndexWriter;
import dev.graffe.IndexOptions;
import dev.graffe.cli.Run;
import dev.graffe.model.ErrorModel;
import dev.graffe.model.Keyboard;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

class UpkeepCommandsTest extends IndexFixture {
  @Test
  void updatesByText() throws IOException {
    piped("cart\t1\ncard\t2\ncare\t3\napollo 13\t4", "build", "-", "--index", index()).succeeds();
    Run run =
        piped(
                "cart 5\ncarp 1",
                "update",
                "-",
                "--index",
                index(),
                "--remove",
                file("a", "apollo 13\nabsent"),
                "--replace",
                file("b", "Card 7"),
                "--reweight",
                file("c", "care 9"))
            .succeeds();
    assertThat(run.err()).contains("1 removed", "named no entry: 1");
    piped("new", "update", "-", "--index", index(), "--reweight", file("d", "care"))
        .fails(1, "no weight");
    assertThat(entries(index()))
        .containsExactlyInAnyOrder(
            Entry.of("cart", 6), Entry.of("carp"), Entry.of("Card", 7), Entry.of("care", 9));
  }

  @Test
  void updatesById() throws IOException {
    piped("id,text\n1,a\n2,b\n3,c\n4,d", "build", "-", "--index", index()).succeeds();
    graffe(
            "update",
            "--index",
            index(),
            "--id",
            "sku",
            "--remove",
            file("a", "1"),
            "--remove",
            file("b", "SKU\n2"),
            "--remove",
            file("c", "{\"sku\":3}"),
            "--reweight",
            file("d", "sku,weight\n4,8"))
        .succeeds();
    assertThat(entries(index())).containsExactly(Entry.of("d", 8).withId("4"));
  }

  @Test
  void anExportRebuildsTheIndex() throws IOException {
    ErrorModel model = ErrorModel.named("default").withKeyboards(Keyboard.named("azerty"));
    try (FuzzyIndexWriter writer =
        FuzzyIndexWriter.create(
            index(), IndexOptions.defaults().withModel(model).withOpenVocabulary(true))) {
      writer.add(
          Entry.of("=1+1", 3)
              .withId(" -7")
              .withAlias("@a|b")
              .withAlias("'tis")
              .withTag("in", "")
              .withTag("in", "+x")
              .withField("text", "a\r\n\"b\",\t\\u0041 ")
              .withField("empty", ""));
      writer.add(Entry.of("darn", 0).neverOffered());
      writer.addText("Café dark horse, dark horse");
      writer.addPair("dark", "horse", 40);
      writer.commit();
    }
    Path copy = folder.resolve("copy");
    for (String name : List.of("all.csv", "all.tsv", "all.jsonl")) {
      graffe("inspect", "--index", index(), "--export", folder.resolve(name)).succeeds();
      graffe("build", folder.resolve(name), "--index", copy).succeeds();
      assertThat(entries(copy)).as(name).containsExactlyInAnyOrderElementsOf(entries(index()));
    }
    assertThat(folder.resolve("all.csv"))
        .content()
        .contains("\"'=1+1\"")
        .doesNotContainPattern("\"[=+@-]");
    String export = graffe("inspect", "--index", index(), "--export", "-").succeeds().out();
    assertThat(export).contains("\"count\":40,\"textCount\":2", "\"openVocabulary\":true");
    assertThat(graffe("inspect", "--index", copy, "--export", "-").out().lines())
        .containsExactlyInAnyOrderElementsOf(export.lines().toList());
    for (String query : List.of("suggest", "complete", "correct")) {
      assertThat(
              graffe(query, "darq", "dqrk hors", "cafe", "--json", "--index", copy)
                  .succeeds()
                  .out())
          .isEqualTo(
              graffe(query, "darq", "dqrk hors", "cafe", "--json", "--index", index()).out());
    }
    assertThat(graffe("inspect", "--index", copy, "--json").out())
        .contains("\"entries\":5", "custom");
  }

  @Test
  void checkNamesADamagedFile() throws IOException {
    piped("cart", "build", "-", "--index", index()).succeeds();
    graffe("check", "--index", index()).succeeds();
    File largest =
        Collections.max(List.of(index().toFile().listFiles()), Comparator.comparing(File::length));
    byte[] bytes = Files.readAllBytes(largest.toPath());
    bytes[bytes.length / 2] ^= 1;
    Files.write(largest.toPath(), bytes);
    Run run = graffe("check", "--index", index());
    assertThat(run.status()).isOne();
    assertThat(run.out()).contains(largest.getName());
  }

  @Test
  void aBuildThatKeepsNoWordLeavesTheIndex() throws IOException {
    piped("cart", "build", "-", "--index", index()).succeeds();
    piped("a b a", "build", "-", "--format=text", "--min-count=3", "--index", index())
        .fails(1, "--min-count");
    run(
            "build",
            file("a", "a b a"),
            "--format=text",
            "--min-count=3",
            "--never-offer",
            file("b", "x\nx"))
        .fails(1, "--min-count");
    assertThat(entries(index())).containsExactly(Entry.of("cart"));
  }

  @Test
  void theExportOfAnEmptyIndexBuildsButReplacesNoOther() throws IOException {
    run("build", file("a", "a b"), "--format=text", "--min-count=2").succeeds();
    Path export = folder.resolve("all.jsonl");
    run("inspect", "--export", export).succeeds();
    graffe("build", export, "--index", folder.resolve("copy")).succeeds();
    assertThat(entries(folder.resolve("copy"))).isEmpty();
    run("build", export).fails(1, "no entries");
  }

  @Test
  void aBuildOverAnIndexRemembersRareWordsAsTheFirstDid() throws IOException {
    Path text = file("a", "the garden hose, ".repeat(3) + "the gardens");
    for (int build = 0; build < 2; build++) {
      run("build", text, "--format=text", "--min-count=2").succeeds();
      assertThat(run("correct", "gardens").succeeds().out()).isEqualToIgnoringNewLines("gardens");
    }
  }

  @Test
  void refusesARowOfTooManyCells() {
    piped("text,x,y\n" + "a,".repeat(500_000), "build", "-", "--index", index())
        .fails(1, "line 2", "over 1000 cells");
  }

  @Test
  void refusesAMatrixThatWouldGoUnused() {
    piped(",A,E\na,0,2\ne,1,0", "distance", "e", "a", "--matrix", "-").fails(1, "no column");
    piped(",a\na,0\ne,1", "distance", "e", "a", "--matrix", "-").fails(1, "'e' has a row");
    piped(",A,E\nA,0,2\nE,1,0", "distance", "e", "a", "--matrix", "-").fails(1, "another case");
  }

  @Test
  void updateReplacesTheModelOfAnOpenIndex() throws IOException {
    run("build", file("words.tsv", "kwold\t5\ninkwold\t5\n")).succeeds();
    Path model = file("my.model", "graffe-model 1\nbase default\nrule m in 0.5\n");
    try (FuzzyIndex open = FuzzyIndex.open(index())) {
      assertThat(open.suggest("mkwold").get(0).text()).isEqualTo("kwold");
      assertThat(run("update", "--model", model).succeeds().err()).contains("its error model");
      assertThat(open.refresh()).isTrue();
      assertThat(open.suggest("mkwold").get(0).text()).isEqualTo("inkwold");
    }
    run("update", file("more.tsv", "other\t1\n")).succeeds();
    run("update", "--model", file("bad.model", "rule m in")).fails(1, "bad.model: line 1");
    assertThat(run("suggest", "mkwold", "--json").texts()).startsWith("inkwold");
    run("check").succeeds();
  }
}

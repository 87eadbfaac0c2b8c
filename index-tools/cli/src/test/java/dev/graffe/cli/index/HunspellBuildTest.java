package dev.graffe.cli.index;

import static dev.graffe.cli.Run.graffe;
import static org.assertj.core.api.Assertions.assertThat;

import dev.graffe.Entry;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class HunspellBuildTest extends IndexFixture {
  private Path dictionary() throws IOException {
    file("x.aff", "SET UTF-8\nNOSUGGEST !\nCOMPOUNDFLAG C\nSFX S Y 1\nSFX S 0 s .\n");
    return file("x.dic", "4\ncat/SC\ndarn/S!\nfish/C\nParis\n");
  }

  private String corrected(String text) {
    return run("correct", text).succeeds().out().strip();
  }

  @Test
  void countsWeighTheFormsAndAddTheCompoundsThatTheyHave() throws IOException {
    Path counts = file("counts", "cat 4\nCat 1\nparis 2\ndog 9\ndarns 3\nCatfish 7");
    run("build", dictionary(), "--counts", counts).succeeds();
    assertThat(entries(index()))
        .containsExactlyInAnyOrder(
            Entry.of("cat", 5),
            Entry.of("cats", 0),
            Entry.of("fish", 0),
            Entry.of("catfish", 7),
            Entry.of("Paris", 2),
            Entry.of("darn", 0).neverOffered(),
            Entry.of("darns", 3).neverOffered());
  }

  @Test
  void saysThatItListsOnlyTheLikeliestAndAcceptsTheRest() throws IOException {
    assertThat(run("build", dictionary(), "--max-forms=4").succeeds().err())
        .contains("read 4 rows", "the likeliest");
    assertThat(corrected("cats fishcats catz")).isEqualTo("cats fishcats cat");
    assertThat(run("inspect").succeeds().out()).containsPattern("hunspell +1 dictionary");
    assertThat(run("build", dictionary()).succeeds().err()).doesNotContain("likeliest");
  }

  @Test
  void readsADicAsAListOnlyWithoutItsAffOrWhenTold() throws IOException {
    run("build", file("words.dic", "a/b")).succeeds();
    assertThat(entries(index())).containsExactly(Entry.of("a/b"));
    run("build", dictionary(), "--format=list").succeeds();
    assertThat(entries(index())).contains(Entry.of("cat/SC"));
    run("build", file("words.dic", "dog/S"), folder.resolve("x.aff"), file("more.txt", "emu"))
        .succeeds();
    assertThat(entries(index())).map(Entry::text).containsExactlyInAnyOrder("dog", "dogs", "emu");
  }

  @Test
  void anUpdateAddsADictionary() throws IOException {
    run("build", file("words", "catfist")).succeeds();
    run("update", dictionary()).succeeds();
    assertThat(corrected("catfish")).isEqualTo("catfish");
  }

  @Test
  void anExportHoldsTheDictionary() throws IOException {
    run("build", dictionary(), "--max-forms=4").succeeds();
    Path export = folder.resolve("all.jsonl");
    run("inspect", "--export", export).succeeds();
    Path copy = folder.resolve("copy");
    graffe("build", export, "--index", copy).succeeds();
    assertThat(graffe("correct", "--index", copy, "cats catfish").succeeds().out().strip())
        .isEqualTo("cats catfish");
    graffe("inspect", "--index", copy, "--export", folder.resolve("again.jsonl")).succeeds();
    assertThat(folder.resolve("again.jsonl")).hasSameTextualContentAs(export);
  }

  @Test
  void namesTheFileAtFaultAndLeavesTheIndex() throws IOException {
    run("build", file("words", "cart")).succeeds();
    Path dic = dictionary();
    Files.writeString(dic, "1\nnée\n", StandardCharsets.ISO_8859_1);
    run("build", dic).fails(1, "x.dic", "line 2", "UTF-8");
    run("build", file("lone.dic", "a"), "--format=hunspell").fails(1, "lone.aff: no such file");
    run("build", folder.resolve("words"), "--max-forms=5").fails(2, "--max-forms");
    assertThat(entries(index())).containsExactly(Entry.of("cart"));
  }
}

package dev.graffe.cli.index;

import static dev.graffe.cli.Run.graffe;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.graffe.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SearchSettingsTest extends IndexFixture {
  private Path shop() throws IOException {
    return file(
        "shop.csv",
        "text,id,About,brand,kind\ntelevision,1,flat screens,Acme,video\ncouch,2,seats three,Sitwell,home");
  }

  private String inspected(Path index) throws IOException {
    JsonNode all = graffe("inspect", "--index", index, "--json").succeeds().json().get(0);
    return List.of(all.get("settings"), all.get("synonyms"), all.get("tags"), all.get("columns"))
        .toString();
  }

  @Test
  void aSearchedColumnIsStoredBesideTheOthers() throws IOException {
    run("build", shop(), "--search", "about").succeeds();
    assertThat(entry("1").fields()).containsOnlyKeys("about", "brand", "kind");
    run(
            "build",
            shop(),
            "--search",
            "about",
            "--search",
            "kind=2",
            "--field",
            "brand",
            "--field",
            "About")
        .succeeds();
    assertThat(entry("1").fields()).containsOnlyKeys("about", "brand", "kind");
    assertThat(run("search", "flat", "--json").texts()).containsExactly("television");
    assertThat(run("inspect").out()).contains("searchable  about=0.5, kind=2\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --search=abuot    | 1 | no column 'abuot' among 'text'
      --search=about=0,3 | 2 | COLUMN=WEIGHT
      --search=about=0  | 2 | above 0
      --search==1       | 2 | blank
      --language=klingon | 2 | de, el, en
      --synonyms=absent | 1 | no such file
      """)
  void refusesABadOptionBeforeWriting(String option, int status, String reason) throws IOException {
    run("build", shop(), option).fails(status, reason);
    assertThat(index()).doesNotExist();
  }

  @Test
  void refusesToSearchInputWithoutThatColumn() throws IOException {
    Path list = file("list.txt", "apple\npear");
    run("build", list, "--search", "about").fails(1, "--search needs a table");
    run("build", list, "--search", "about", "--format", "text").fails(2, "no named columns");
    run("build", file("a.jsonl", "{\"text\":\"a\"}"), "--search", "about").fails(1, "'about'");
    run("build", shop(), "--search", "about", "--search", "About=2").fails(2, "twice");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tv",
        "a =>",
        "a => b => c",
        "a;b => c",
        "a, b -> c",
        "a\tb, c",
        "a, b # note",
        "a, \033[1mb"
      })
  void refusesMalformedSynonymsWithTheirLine(String line) throws IOException {
    run("build", shop(), "--synonyms", file("words.txt", "# a; b\n\n" + line))
        .fails(1, "words.txt: line 3");
    assertThat(index()).doesNotExist();
  }

  @Test
  void readsSynonymsAsASpreadsheetSavesThem() throws IOException {
    Path file = folder.resolve("words.csv");
    Files.writeString(
        file, "\"# flat, couch\",,\r\n\"télé\",television,,\r\n,,,\r\nc#, a\\;b,\t c\r\n", UTF_16);
    run("build", shop(), "--synonyms", file).succeeds();
    assertThat(run("search", "télé ", "--json").texts()).containsExactly("television");
    assertThat(run("search", "flat", "--json").texts()).isEmpty();
    assertThat(run("inspect").out()).contains("synonyms    2 rules");
    assertThat(run("build", shop(), "--synonyms", file("none", "")).succeeds().err())
        .contains("holds no synonyms");
  }

  @Test
  void anExportKeepsEverySetting() throws IOException {
    String many =
        IntStream.range(0, 9000)
            .mapToObj(i -> "left" + i + ", right" + i + "\n")
            .collect(joining());
    run(
            "build",
            shop(),
            "--language=en",
            "--search=about=0.3",
            "--tag=kind",
            "--synonyms",
            file("words.txt", many + "sofa bed => couch"))
        .succeeds();
    Path export = folder.resolve("all.jsonl");
    Path copy = folder.resolve("copy");
    run("inspect", "--export", export).succeeds();
    graffe("build", export, "--index", copy).succeeds();
    assertThat(inspected(copy))
        .isEqualTo(inspected(index()))
        .contains("\"language\":\"en\"", "{\"about\":0.3}", "9001", "[\"kind\"]");
    for (String query : List.of("sofa bed", "the screen")) {
      Run original = run("search", query, "--json", "--explain");
      assertThat(original.texts()).hasSize(1);
      assertThat(graffe("search", query, "--json", "--explain", "--index", copy).out())
          .isEqualTo(original.out());
    }
    graffe(
            "build",
            export,
            "--index",
            copy,
            "--language=de",
            "--search=brand",
            "--synonyms",
            file("one", "a, b"))
        .succeeds();
    assertThat(inspected(copy))
        .contains("\"language\":\"de\"", "{\"about\":0.3,\"brand\":0.5}}, 1,");
  }

  @Test
  void anExportedTableSaysWhatItLacksAndCanBeSearchedAgain() throws IOException {
    run("build", shop(), "--search=about").succeeds();
    Path export = folder.resolve("all.csv");
    assertThat(run("inspect", "--export", export).succeeds().err()).contains(".jsonl");
    run("build", export, "--search=about").succeeds();
    assertThat(run("search", "flat", "--json").texts()).containsExactly("television");
  }
}

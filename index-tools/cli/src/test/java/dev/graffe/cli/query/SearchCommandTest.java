package dev.graffe.cli.query;

import static dev.graffe.cli.Run.graffe;
import static dev.graffe.cli.Run.piped;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.graffe.cli.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SearchCommandTest {
  @TempDir static Path index;

  @BeforeAll
  static void build() {
    String rows =
        """
        text\tweight\tsection\taliases\tdescription
        evince\t40\tgnome\t\tDocument (PostScript, PDF) viewer
        xpdf\t9\ttext\t\tMotif-based PDF viewer
        mupdf\t5\ttext\t\t%s lightweight PDF viewer
        vlc\t70\tvideo\tVideoLAN\t
        """
            .formatted("very ".repeat(40));
    piped(rows, "build", "-", "--index", index, "--tag", "section", "--search", "description")
        .succeeds();
  }

  private static Run search(String input, Object... args) {
    return piped(
        input, Stream.concat(Stream.of("search", "--index", index), Arrays.stream(args)).toArray());
  }

  @Test
  void printsThePageAsJson() throws IOException {
    JsonNode page =
        search("", "postscript veiwer cheap", "--facet", "section", "--json").json().get(0);
    assertThat(page.fieldNames())
        .toIterable()
        .containsExactly("query", "total", "totalExact", "facets", "results");
    assertThat(page.get("total").asInt()).isOne();
    assertThat(page.get("facets")).hasToString("{\"section\":{\"gnome\":1}}");
    JsonNode first = page.at("/results/0");
    assertThat(first.get("text").asText()).isEqualTo("evince");
    assertThat(first.get("missing")).hasToString("[\"cheap\"]");
    assertThat(first.get("highlights")).hasToString("[]");
    assertThat(first.get("fieldHighlights")).hasToString("{\"description\":[[10,20],[27,33]]}");
  }

  @Test
  void aResultHasTheKeysOfACompletionAndTwoMore() throws IOException {
    List<String> keys = new ArrayList<>();
    graffe("complete", "videolan", "--index", index, "--json")
        .json()
        .get(0)
        .at("/results/0")
        .fieldNames()
        .forEachRemaining(keys::add);
    keys.addAll(List.of("missing", "fieldHighlights"));
    assertThat(search("", "videolan", "--json").json().get(0).at("/results/0").fieldNames())
        .toIterable()
        .contains("alias")
        .containsExactlyElementsOf(keys);
  }

  @Test
  void showsAPersonFieldsMissingWordsTheTotalAndFacets() {
    assertThat(search("", "viewer cheap", "--facet", "section").succeeds().out())
        .contains(
            "missing: cheap", "  description: Motif-based PDF viewer\n", "  description: ...very")
        .endsWith("results 1-3 of 3\nsection: text (2), gnome (1)\n");
    assertThat(search("", "postscript viewer").out()).contains("results 1-3; the total is 1,");
    assertThat(search("", "qqqqqq").succeeds().out()).isEqualTo("no results\n");
    assertThat(search("", "viewer", "--offset", 9).out())
        .isEqualTo("no more results; the total is 3\n");
  }

  @Test
  void explainsTheWholeScore() throws IOException {
    JsonNode result =
        search("", "motif veiwer", "--explain", "--json").json().get(0).at("/results/0");
    JsonNode why = result.get("explanation");
    assertThat(
            why.get("priorWeight").asDouble() * why.get("logPrior").asDouble()
                - why.get("cost").asDouble())
        .isCloseTo(result.get("score").asDouble(), within(1e-4));
    assertThat(search("", "motif veiwer", "--explain").out())
        .contains("\"veiwer\"", "prior:")
        .doesNotContain("adjust");
  }

  @Test
  void pagesAreSlicesOfOneRanking() throws IOException {
    assertThat(search("", "viewer", "--offset", 1, "--top", 2, "--json").texts())
        .isEqualTo(search("", "viewer", "--json").texts().subList(1, 3));
    search("", "viewer", "--offset", -1).fails(2, "--offset");
  }

  @Test
  void browsesWhenNoQueryIsGiven() throws IOException {
    assertThat(search("", "", "--filter", "section=text", "--json").texts())
        .containsExactly("xpdf", "mupdf");
    assertThat(search("", "--filter", "section=text", "--json").texts())
        .containsExactly("xpdf", "mupdf");
    assertThat(search("", "--facet", "section", "--json").texts()).startsWith("vlc", "evince");
    assertThat(search("", "--json").succeeds().out()).isEmpty();
    assertThat(search("motif\nvlc\n", "--filter", "section=text", "--json").json())
        .map(page -> page.get("query").asText())
        .containsExactly("motif", "vlc");
  }

  @Test
  void aTagThatTheIndexLacksIsRefusedOnce() {
    for (String option : List.of("--facet=sektion", "--filter=sektion=text")) {
      Run run = search("a\nb\n", option, "--json");
      run.fails(1, "no tag 'sektion'", "its tags are section");
      assertThat(run.out()).isEmpty();
    }
  }

  @Test
  void completeAndMatchOnlyWarnOfIt() throws IOException {
    for (String command : List.of("complete", "match")) {
      Run run =
          graffe(command, "vlc", "xpdf", "--filter", "sektion=text", "--index", index, "--json");
      assertThat(run.texts()).isEmpty();
      assertThat(run.err()).hasLineCount(1).startsWith("warning:").contains("its tags are section");
    }
  }
}

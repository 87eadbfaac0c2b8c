package dev.graffe.cli.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.graffe.Entry;
import dev.graffe.FuzzyIndexWriter;
import dev.graffe.cli.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompleteCommandTest {
  @TempDir static Path index;

  @BeforeAll
  static void build() throws IOException {
    try (FuzzyIndexWriter writer = FuzzyIndexWriter.create(index)) {
      writer.add(Entry.of("São Paulo", 900).withId("1").withTag("country", "BR"));
      writer.add(Entry.of("Santiago", 500).withTag("country", "CL"));
      writer.add(Entry.of("Salem", 100).withTag("country", "a=b"));
      writer.add(
          Entry.of("Mumbai", 800)
              .withAlias("Bombay")
              .withTag("country", "IN")
              .withField("country", "India")
              .withTag("kind", "port")
              .withTag("kind", "city"));
      writer.add(Entry.of("RX78001"));
      writer.commit();
    }
  }

  private static Run complete(String... args) {
    return Run.graffe(
        Stream.concat(Stream.of("complete", "--json", "--index", index), Stream.of(args))
            .toArray());
  }

  @Test
  void printsTheEntryAndItsHighlights() {
    assertThat(complete("sao pau").succeeds().out())
        .startsWith("{\"query\":\"sao pau\",\"results\":[{\"text\":\"São Paulo\",\"score\":")
        .contains(
            "\"edits\":0,\"weight\":900,\"id\":\"1\",\"fields\":{\"country\":\"BR\"},",
            "\"tags\":{\"country\":[\"BR\"]},\"highlights\":[[0,3],[4,7]]}");
  }

  @Test
  void anAliasHasItsOwnHighlights() {
    assertThat(complete("bomb").succeeds().out())
        .contains(
            "\"text\":\"Mumbai\"",
            "\"fields\":{\"country\":\"India\"}",
            "\"highlights\":[],\"alias\":\"Bombay\",\"aliasHighlights\":[[0,4]]");
    assertThat(Run.piped("bomb\n", "complete", "--index", index).succeeds().out())
        .startsWith("bomb:\n  Mumbai (Bombay)  score");
  }

  @Test
  void filtersOnAnyValueOfEveryName() throws IOException {
    assertThat(complete("sa", "--filter", "country=CL", "--filter", "country=a=b").texts())
        .containsExactly("Santiago", "Salem");
    assertThat(complete("sa", "--filter", "country=CL", "--filter", "kind=port").texts()).isEmpty();
    complete("sa", "--filter", "country").fails(2, "is not NAME=VALUE");
  }

  @Test
  void correctsCodesOnlyWhenAsked() throws IOException {
    assertThat(complete("rx78002").texts()).isEmpty();
    assertThat(complete("rx78002", "--typos-in-codes").texts()).containsExactly("RX78001");
  }

  @Test
  void theExplanationAddsUpToTheScore() throws IOException {
    JsonNode result = complete("snatia", "--explain").succeeds().json().get(0).at("/results/0");
    JsonNode why = result.get("explanation");
    assertThat(
            why.get("priorWeight").asDouble() * why.get("logPrior").asDouble()
                - why.get("cost").asDouble())
        .isCloseTo(result.get("score").asDouble(), within(1e-6));
  }

  @Test
  void refusesTooManyWords() {
    complete("a ".repeat(300)).fails(1, "256");
  }

  @Test
  void evaluatesEveryPrefixOfThreeLettersOrMore() throws IOException {
    Object[] args = {"evaluate", "-", "--task", "complete", "--index", index, "--json"};
    JsonNode figures =
        Run.piped("mumba\tMumbai\nqqq\tSalem\nsa\tSalem\n", args).succeeds().json().get(0);
    assertThat(figures.get("rows").asInt()).isEqualTo(4);
    assertThat(figures.get("top5").asDouble()).isEqualTo(75);
    Run.piped("sa\tSalem\n", args).fails(1, "3 letters");
  }
}

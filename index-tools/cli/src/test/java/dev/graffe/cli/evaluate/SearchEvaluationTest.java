package dev.graffe.cli.evaluate;

import static dev.graffe.cli.Run.piped;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.graffe.Entry;
import dev.graffe.FuzzyIndexWriter;
import dev.graffe.cli.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SearchEvaluationTest {
  private static final String SEARCHES = "hammer\th\nlamp\tL2\nlamp \tL6\nqqqq\th\nhammer\tgone\n";

  @TempDir static Path index;

  /** Twelve lamps of one name, which their weights put in the order of their ids. */
  @BeforeAll
  static void build() throws IOException {
    try (FuzzyIndexWriter writer = FuzzyIndexWriter.create(index)) {
      for (int i = 1; i <= 12; i++) {
        writer.add(Entry.of("Lamp", 1L << (20 - i)).withId("L" + i));
      }
      writer.add(Entry.of("Claw hammer").withId("h"));
      writer.add(Entry.of("Saw, 12\" blade"));
      writer.commit();
    }
  }

  private static Run search(String rows, String... options) {
    Stream<Object> command = Stream.of("evaluate", "-", "--task=search", "--index", index);
    return piped(rows, Stream.concat(command, Stream.of(options)).toArray());
  }

  private static JsonNode figures(String rows, String... options) throws IOException {
    String[] all = Stream.concat(Stream.of("--json"), Stream.of(options)).toArray(String[]::new);
    return search(rows, all).succeeds().json().get(0);
  }

  @Test
  void printsTheMeasuresWhatTheIndexLacksAndTheWorstMisses() {
    assertThat(search(SEARCHES).succeeds().out())
        .isEqualTo(
            """
                 rows    hit %   nDCG %  first %  top 5 %  empty %
                    5     60.0     39.7     20.0     40.0     20.0

            Wanted, but not in the index: gone

            Worst misses:
              qqqq: not among the first ten; got nothing
              hammer: not in the index; got Claw hammer
              lamp: lost in ranking (rank 6); got Lamp | Lamp | Lamp
              lamp: lost in ranking (rank 2); got Lamp | Lamp | Lamp
            """);
  }

  @Test
  void jsonHasTheSame() throws IOException {
    JsonNode figures = figures(SEARCHES, "--misses=3");
    assertThat(Stream.of("rows", "hit", "first", "top5", "empty").map(k -> figures.get(k).asInt()))
        .containsExactly(5, 60, 20, 40, 20);
    assertThat(figures.get("notInIndex")).hasToString("[\"gone\"]");
    assertThat(figures.findValuesAsText("cause"))
        .containsExactly("not-among-ten", "not-in-index", "ranking");
    assertThat(figures.at("/misses/2/rank").asInt()).isEqualTo(6);
  }

  @Test
  void onlyTheFirstTenCount() throws IOException {
    assertThat(figures("lamp\tL10\nlamp\tL11").get("hit").asDouble()).isEqualTo(50);
    assertThat(figures("lamp\t^lamp$", "--regex").get("ndcg").asDouble()).isEqualTo(100);
  }

  @Test
  void theIdealHoldsEachWantedEntryOnceEvenIfTheIndexLacksIt() throws IOException {
    double second = Math.log(2) / Math.log(3);
    assertThat(figures("lamp\tL3\tL1\t\tL3\tgone").get("ndcg").asDouble())
        .isCloseTo(100 * (1 + 0.5) / (1 + second + 0.5), within(1e-9));
    assertThat(figures("hammer\tclaw\thammer|saw", "--regex").get("ndcg").asDouble())
        .isCloseTo(100 / (1 + second), within(1e-9));
  }

  @Test
  void aTextInAnyCaseNamesOnlyAnEntryWithoutAnId() throws IOException {
    JsonNode figures = figures("saw\tSAW, 12\" Blade\nhammer\tClaw hammer\tH");
    assertThat(figures.get("hit").asDouble()).isEqualTo(50);
    assertThat(figures.get("notInIndex")).hasToString("[\"Claw hammer\",\"H\"]");
  }

  @Test
  void aRefusedQueryIsEmpty() throws IOException {
    assertThat(figures("lamp ".repeat(300) + "\tL1").get("empty").asDouble()).isEqualTo(100);
  }

  @Test
  void theEmptyShareHasACeilingAndTheOthersFloors() {
    search(SEARCHES, "--require", "60,39.7,first=20,top5=40,empty=20").succeeds();
    for (String gate : List.of("60.1,0", "0,39.8", "first=20.1", "top5=40.1", "empty=19.9")) {
      Run run = search(SEARCHES, "--require", gate);
      assertThat(run.status()).as(gate).isEqualTo(1);
      assertThat(run.err()).containsOnlyOnce("--require asks for");
    }
  }

  @Test
  void readsASpreadsheetWithATitleAndAHeader() {
    String sheet = "\uFEFFJudged in May;;\r\nQuery;Product ID;\r\n\"lamp; red\";L1;L2\r\n;;\r\n";
    Run run = search(sheet + "hammer;h;\r\nhammer;h;\r\n", "--require", "100,100").succeeds();
    assertThat(run.err())
        .contains("read 3 rows", "semicolon", "2 rows passed over", "query of an earlier row");
  }

  @Test
  void aHeaderSaysWhichColumnsHoldWhat() {
    String sheet = "query_id,sku,search term,grade\n7,h,hammer,3\n";
    assertThat(search(sheet, "--require", "100,100").succeeds().err())
        .contains("column 1 ignored, column 4 ignored");
    search("query\tids\nlamp\tgone\tL1\n", "--require", "hit=100").succeeds();
  }

  @Test
  void refusesBadRowsWithTheirLine() {
    search("lamp\tL1\nhammer\n").fails(1, "line 2:", "the entries wanted");
    search("\tL1\n").fails(1, "line 1:", "expected a query");
    search("lamp" + "\tL1".repeat(1000)).fails(1, "line 1:", "1000 cells");
    search("lamp\tlamp\nsaw\t(saw\n", "--regex").fails(1, "line 2:", "no regular expression");
    search("query\tids\n").fails(1, "no rows");
    piped("", "evaluate", "-", "--regex").fails(2, "the task search");
  }
}

package dev.graffe.cli.train;

import static dev.graffe.cli.Run.graffe;
import static dev.graffe.cli.Run.piped;
import static org.assertj.core.api.Assertions.assertThat;

import dev.graffe.cli.Run;
import dev.graffe.cli.input.log.SimulatedLog;
import dev.graffe.model.ErrorModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogTrainingTest {
  private final Random random = new Random(1);
  private final List<String> words = Stream.generate(this::word).distinct().limit(3000).toList();

  @TempDir Path folder;
  private Path index;

  private String word() {
    StringBuilder word = new StringBuilder();
    for (int at = 0, length = 5 + 2 * random.nextInt(3); at < length; at++) {
      String letters = at % 2 == 0 ? "βδκλμνπρτ" : "αειοω";
      word.append(letters.charAt(random.nextInt(letters.length())));
    }
    return word.toString();
  }

  @BeforeEach
  void build() {
    index = folder.resolve("index");
    String list = words.stream().map(word -> word + "\t100\n").collect(Collectors.joining());
    piped(list, "build", "-", "--index", index, "--model", "uniform").succeeds();
  }

  private static String misspelt(String word) {
    return word.replaceFirst("ω", "ο");
  }

  private Stream<String> wordsWithATypo(int from, int to) {
    return words.subList(from, to).stream().filter(word -> !words.contains(misspelt(word)));
  }

  private double percentFirst() throws IOException {
    String pairs =
        wordsWithATypo(1500, 3000)
            .map(word -> misspelt(word) + "\t" + word + "\n")
            .collect(Collectors.joining());
    Run run = piped(pairs, "evaluate", "-", "--index", index, "--json").succeeds();
    return run.json().get(0).get("first").asDouble();
  }

  private Run train(String log) {
    return piped(log, "train", "--log", "-", "--index", index).succeeds();
  }

  @Test
  void aLogOfKeystrokesTeachesWhatItsSearchesDo() throws IOException {
    List<String> searches =
        new ArrayList<>(wordsWithATypo(0, 600).map(LogTrainingTest::misspelt).toList());
    String log = SimulatedLog.of(searches, SimulatedLog.Client.MARKING, random);
    String bot = ("{\"query\":\"" + searches.get(0) + "\"}\n").repeat(5000);
    Path model = folder.resolve("my.model");
    double before = percentFirst();

    Run run = piped(log + bot, "train", "--log", "-", "--index", index, "--output", model);
    assertThat(run.succeeds().err())
        .contains("learned a model", "graffe update --index " + index + " --model " + model);
    assertThat(model).hasContent(train(String.join("\n", searches)).out());

    graffe("update", "--index", index, "--model", model).succeeds();
    assertThat(percentFirst()).isGreaterThan(before + 5);
  }

  @Test
  void rightQueriesLeaveTheIndexsOwnModelHoweverTheyAreTyped() {
    List<String> searches = new ArrayList<>(words.subList(0, 200));
    words.subList(200, 400).forEach(word -> searches.add(word.substring(0, word.length() - 1)));
    for (SimulatedLog.Client client : SimulatedLog.Client.values()) {
      Run run = train(SimulatedLog.of(searches, client, random));
      assertThat(run.err())
          .containsPattern("with confidence: [01]\n")
          .contains("unchanged: too few");
      assertThat(run.out()).isEqualTo(ErrorModel.named("uniform").toText());
    }
  }

  @Test
  void startsFromAnotherBaseAndGoesOnPastARefusedQuery() {
    Run run = piped("teh\n" + "a".repeat(100_001), "train", "--log", "-", "--base", "ocr");
    assertThat(run.succeeds().out()).isEqualTo(ErrorModel.named("ocr").toText());
    assertThat(run.err()).contains("refused as too long: 1");
  }

  @Test
  void namesWhatIsWrong() {
    graffe("train").fails(2, "PAIRS", "--log");
    graffe("train", "pairs.tsv", "--log", "-").fails(2, "not both");
    graffe("train", "pairs.tsv", "--index", index).fails(2, "are for --log");
    graffe("train", "--log", "-", "--separator", "tab").fails(2, "no columns");
    assertThat(piped("\n", "train", "--log", "-", "--index", index).err())
        .endsWith("graffe: the log holds no query to learn from\n");
  }

  @Test
  void markupIsAcceptedAndNotShown() {
    for (String command : List.of("train", "evaluate", "fit")) {
      assertThat(graffe(command, "--help").succeeds().out()).doesNotContain("--markup");
    }
    assertThat(graffe("build", "--help").out()).contains("--markup");
    piped("teh\tthe\n", "train", "-", "--markup", "none").succeeds();
  }
}

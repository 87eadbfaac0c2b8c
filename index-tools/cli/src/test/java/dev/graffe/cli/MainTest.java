package dev.graffe.cli;

import static dev.graffe.cli.Run.graffe;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
  @Test
  void everyCommandHasHelpWithExamples() {
    List<String> commands =
        graffe("--help")
            .succeeds()
            .out()
            .lines()
            .dropWhile(line -> !line.equals("Commands:"))
            .skip(1)
            .takeWhile(line -> !line.isEmpty())
            .map(line -> line.strip().replaceFirst(" .*", ""))
            .toList();
    assertThat(commands).contains("build", "suggest");
    for (String command : commands) {
      assertThat(graffe(command, "--help").succeeds().out())
          .containsSubsequence("Usage: graffe " + command, "Examples:", "graffe " + command);
    }
  }

  @Test
  void printsItsVersion() {
    assertThat(graffe("--version").succeeds().out()).startsWith("graffe ").hasLineCount(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sugest",
        "suggest --nope",
        "suggest a --top 0",
        "suggest a --top x",
        "suggest a --max-edits 5",
        "suggest a --within -1",
        "suggest a --model nope",
        "build words.txt",
        "build --index i",
        "build a --index i --format nope",
        "build a --index i --encoding nope",
        "build a --index i --weight-scale 0"
      })
  void badUsageIsOneLineAndStatusTwo(String line) {
    graffe((Object[]) line.split(" ", -1)).fails(2, "--help");
  }

  @Test
  void theCommandsOfTheCdsTrainingRunWork() {
    for (String command : CdsTrainingRun.COMMANDS) {
      assertThat(graffe((Object[]) command.split(" ")).succeeds().out()).isNotEmpty();
    }
  }

  @Test
  void takesNoTextForACallForHelp() {
    Run.graffe("correct", "-hello wrld").fails(2, "'-hello wrld'", "put -- before");
    assertThat(Run.graffe("distance", "--", "-hello", "-hallo").succeeds().out()).startsWith("1");
  }
}

package dev.graffe.cli.input.log;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.graffe.cli.input.lines.Inputs;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class QueryLogTest {
  private final List<String> notes = new ArrayList<>();

  private Map<String, Long> counts(byte[] log) throws IOException {
    Inputs inputs = new Inputs(new ByteArrayInputStream(log));
    Map<String, Long> counts = new TreeMap<>();
    QueryLog.read(inputs, List.of(Inputs.STANDARD_INPUT), null, notes::add)
        .searches()
        .forEach(search -> counts.merge(search.query(), search.count(), Long::sum));
    return counts;
  }

  private Map<String, Long> counts(String log) throws IOException {
    return counts(log.getBytes(UTF_8));
  }

  private static String line(String query, int minute, boolean typing) {
    return "{\"time\":\"2026-03-01T10:0%s:00Z\",\"route\":\"search\",\"query\":\"%s\",\"typing\":%s}\n"
        .formatted(minute, query, typing);
  }

  /** Takes texts with bars between them. One that ends in an exclamation mark is not marked. */
  private Map<String, Long> typed(String texts) throws IOException {
    return counts(
        Arrays.stream(texts.split("\\|", -1))
            .map(text -> line(text.replace("!", ""), 0, !text.endsWith("!")))
            .collect(Collectors.joining()));
  }

  @Test
  void aRunOfKeystrokesIsOneSearch() throws IOException {
    for (String run :
        List.of(
            "d|dr|dri|dril|drill",
            "d|dr|dri|dril|drill|drill!",
            "dr|dril|drill!",
            "D|Dr|Dru|Drul|Dru|Dr|Dri|Dril|Drill|Drill ",
            "d|dx|d|dr|dri|dril|drill",
            "d|di|dil|dill|drill",
            "d|dr|dri|dril|drill|drills|drill",
            "d|dr|dri|dril|drill|dril|dri|dr|d",
            "d|dr|dri|dril|drill|drill!|dril|dri|dr|d",
            "d!|dr!|dri!|drik!|dri!|dril!|drill!")) {
      assertThat(typed(run)).as(run).isEqualTo(Map.of("drill", 1L));
    }
  }

  @Test
  void separateSearchesStayApart() throws IOException {
    assertThat(typed("saw!|saws!|saw!|saw!|saw blade!"))
        .isEqualTo(Map.of("saw", 3L, "saws", 1L, "saw blade", 1L));
    assertThat(typed("s|sa|saw|saw!|saw |saw b|saw bl")).isEqualTo(Map.of("saw", 1L, "saw bl", 1L));
    assertThat(typed("s|s|sa|sa|saw|saw|saws|saws")).isEqualTo(Map.of("saws", 2L));
    assertThat(counts(line("sa", 0, true) + line("saw", 1, true) + line("saws", 3, true)))
        .isEqualTo(Map.of("saw", 1L, "saws", 1L));
  }

  @Test
  void interleavedVisitorsWithDifferentSearchesAreToldApart() throws IOException {
    Random random = new Random(1);
    List<String> searches =
        Stream.generate(() -> Long.toString(random.nextLong() >>> 1, 26)).limit(500).toList();
    for (SimulatedLog.Client client : SimulatedLog.Client.values()) {
      Map<String, Long> counts = counts(SimulatedLog.of(searches, client, random));
      searches.forEach(search -> assertThat(counts.remove(search)).as(search).isEqualTo(1));
      assertThat(counts).as(client.name()).hasSizeLessThan(5);
    }
  }

  /** Here many lines fit two visitors equally, since they type and slip alike at the same time. */
  @Test
  void visitorsWithTheSameFewSearchesAreCountedClosely() throws IOException {
    List<String> different =
        List.of(
            "drill bit", "dryer vent", "door knob", "saw blade", "sander", "xylophone", "hammer");
    for (SimulatedLog.Client client : SimulatedLog.Client.values()) {
      Random random = new Random(1);
      List<String> searches = new ArrayList<>();
      different.forEach(search -> searches.addAll(Collections.nCopies(100, search)));
      Collections.shuffle(searches, random);
      Map<String, Long> counts = counts(SimulatedLog.of(searches, client, random));
      for (String search : different) {
        assertThat(counts.remove(search)).as(client + " " + search).isBetween(85L, 100L);
      }
      assertThat(counts.values().stream().mapToLong(count -> count).sum())
          .as(client + " " + counts)
          .isLessThan(searches.size() / 20);
    }
  }

  @Test
  void aTornLineIsNamedAndTheRestIsRead() throws IOException {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    log.writeBytes("y\":\"rotated\"}\n".getBytes(UTF_8));
    byte[] whole = "{\"query\":\"пила".getBytes(UTF_8);
    log.write(whole, 0, whole.length - 1);
    log.writeBytes(
        ("\n"
                + line("пила", 0, false).repeat(3)
                + "{\"time\":\"2026-03-01T10:00:00Z\",\"que"
                + line("glued", 0, false)
                + "{\"query\":\"later\",\"more\":{\"query\":[1]},\"total\":null}\n"
                + "{\"query\":\"cut\",\"total\":1")
            .getBytes(UTF_8));

    assertThat(counts(log.toByteArray())).isEqualTo(Map.of("пила", 3L, "glued", 1L, "later", 1L));
    assertThat(notes)
        .filteredOn(note -> note.startsWith("warning: skipped standard input: line "))
        .map(note -> note.replaceAll(".*?line (\\d+).*", "$1"))
        .containsExactly("1", "2", "6", "8");
  }

  @Test
  void readsAListAsPeopleSaveIt() throws IOException {
    String list = "Query\r\nSäge\r\n\r\n\"säge\"\r\n12\" saw,  red\t7\r\n{brace}";
    Map<String, Long> expected = Map.of("säge", 2L, "12\" saw, red", 1L, "{brace}", 1L);
    assertThat(counts(list)).isEqualTo(expected);
    assertThat(counts(list.getBytes(UTF_16))).isEqualTo(expected);
    assertThat(counts(line("säge", 0, false).getBytes(UTF_16))).isEqualTo(Map.of("säge", 1L));
  }

  @Test
  void readsTimesAsOtherToolsWriteThem() throws IOException {
    String log =
        line("s", 0, true).replace("T10", " 10")
            + line("sa", 0, true).replace("10:00:00Z", "11:00+0100");
    assertThat(counts(log + line("saw", 0, true))).isEqualTo(Map.of("saw", 1L));
    assertThat(notes).noneMatch(note -> note.contains("skipped"));
  }

  @Test
  void refusesOtherJson() {
    Map.of(
            "{\n  \"query\": \"saw\"\n}\n", "line 1: not one whole JSON object",
            "[{\"query\":\"saw\"}]", "line 1: not one whole JSON object",
            "{\"q\":\"saw\"}", "no \"query\"",
            "{\"query\":\"saw\",\"time\":\"noon\"}", "\"time\" is 'noon'",
            "{\"query\":\"saw\",\"route\":\"find\"}", "no route is named 'find'",
            "{\"query\":\"saw\",\"total\":-1}", "\"total\" is not a count",
            "{\"query\":\"saw\",\"missing\":[1]}", "\"missing\" is not an array of strings")
        .forEach(
            (log, cause) ->
                assertThatIOException().isThrownBy(() -> counts(log)).withMessageContaining(cause));
  }
}

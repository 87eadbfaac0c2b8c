package dev.graffe.cli.prompt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graffe.Entry;
import dev.graffe.Highlight;
import dev.graffe.Match;
import dev.graffe.SearchResult;
import dev.graffe.SearchResults;
import dev.graffe.cli.output.SearchPage;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStyle;
import org.jline.utils.NonBlocking;
import org.junit.jupiter.api.Test;

class LivePromptTest {
  private final SearchBox<Match> box = new SearchBox<>(typed -> Listing.of(search(typed)));

  private static List<Match> search(String typed) {
    if (typed.contains("!")) {
      throw new IllegalArgumentException("refused");
    }
    return Stream.of("Rome", "Ro\033[2J", "Rouen")
        .map(name -> new Match(Entry.of(name), name, 0, 0, List.of(new Highlight(0, 2))))
        .toList();
  }

  private Optional<LivePrompt.Choice<Match>> press(String keys) throws IOException {
    try (var reader = NonBlocking.nonBlocking("keys", new StringReader(keys))) {
      return LivePrompt.edit(box, reader, () -> false, () -> {});
    }
  }

  private List<String> screen(int columns, int rows) {
    return box.lines(columns, rows).stream().map(AttributedString::toString).toList();
  }

  @Test
  void erasesWholeLettersWordsAndQueries() throws IOException {
    assertThat(press("\bx\025a bc \027d😀\177\r").orElseThrow().typed()).isEqualTo("a d");
  }

  @Test
  void controlKeysLeaveWithoutAChoice() throws IOException {
    assertThat(press("ro\003\r")).isEmpty();
    assertThat(press("ro\004\r")).isEmpty();
  }

  @Test
  void highlightsAndEscapesStoredText() {
    box.type("ro");
    assertThat(screen(80, 24)).containsExactly("> ro", "* Rome", "  Ro\\u001b[2J", "  Rouen");
    AttributedString first = box.lines(80, 24).get(1);
    assertThat(first.styleAt(3)).isEqualTo(AttributedStyle.BOLD.underline());
    assertThat(first.styleAt(4)).isEqualTo(AttributedStyle.DEFAULT);
  }

  @Test
  void keepsTheSelectionAndTheQuerysEndOnASmallScreen() {
    box.type("abcdefgh");
    box.move(-1);
    assertThat(screen(5, 2)).containsExactly("defgh", "* Rou");
    assertThat(box.choice().orElseThrow().result().text()).isEqualTo("Rouen");
  }

  @Test
  void aSearchShowsFieldsMissingWordsAndTheTotalBeforeAnyKey() {
    SearchResult result =
        new SearchResult(
            Entry.of("evince").withField("about", "PDF\nviewer"),
            "evince",
            1,
            0,
            List.of(),
            Map.of("about", List.of(new Highlight(0, 3))),
            List.of("cheap"));
    SearchResults found =
        new SearchResults(List.of(result), 7, true, Map.of("in", Map.of("gnome", 7L)));
    SearchBox<SearchResult> search =
        new SearchBox<>(typed -> Listing.of(new SearchPage(found, 0, Set.of("about"), List.of())));
    List<AttributedString> lines = search.lines(80, 24);
    assertThat(lines)
        .map(AttributedString::toString)
        .containsExactly(
            "> ", "* evince  missing: cheap  PDF viewer", "  result 1 of 7", "  in: gnome (7)");
    assertThat(lines.get(1).styleAt(26)).isEqualTo(AttributedStyle.BOLD.underline());
    assertThat(search.lines(80, 3)).hasSize(3);
  }

  @Test
  void showsARefusalInPlace() throws IOException {
    assertThat(press("ro!\r")).isEmpty();
    assertThat(screen(80, 24)).containsExactly("> ro!", "  refused");
  }
}

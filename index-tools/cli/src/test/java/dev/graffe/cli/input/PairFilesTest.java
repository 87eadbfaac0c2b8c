package dev.graffe.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graffe.cli.input.corpus.WordPairs;
import dev.graffe.cli.input.lines.Inputs;
import dev.graffe.cli.input.rows.ReadOptions;
import dev.graffe.cli.input.typos.PairList;
import dev.graffe.cli.input.typos.Spellings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PairFilesTest {
  private static Inputs piped(String text) {
    return new Inputs(new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  private static List<Long> wordPairs(String text) throws IOException {
    List<Long> counts = new ArrayList<>();
    WordPairs.read(
        piped(text),
        Inputs.STANDARD_INPUT,
        new ReadOptions(),
        (first, second, count) -> counts.add(count));
    return counts;
  }

  private static List<Long> typos(String text) throws IOException {
    List<Long> counts = new ArrayList<>();
    PairList.read(
        piped(text), Inputs.STANDARD_INPUT, new ReadOptions(), pair -> counts.add(pair.count()));
    return counts;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a\tb\t2\nc\td\t3\nTotal\t\t5",
        "a\tb\t2\nc\td\t3\n\tTotal\t5",
        "a,b,2\nc,d,3\nTotal,5",
        "a;b;2\nc;d;3\nGrand Total;;5",
        "a b 2\nc d 3\nTotal: 5",
        "a b 2\nc d 3\nGrand Total 5"
      })
  void theTotalIsPassedOver(String text) throws IOException {
    assertThat(wordPairs(text)).containsExactly(2L, 3L);
    assertThat(typos(text)).containsExactly(2L, 3L);
  }

  @Test
  void theNamedColumnsOfWordPairsMayStandAnywhere() throws IOException {
    List<String> rows = new ArrayList<>();
    WordPairs.read(
        piped("count,word2,word1,note\n4,fox,red,seen\n2,owl,old"),
        Inputs.STANDARD_INPUT,
        new ReadOptions(),
        (first, second, count) -> rows.add(first + " " + second + " " + count));
    assertThat(rows).containsExactly("red fox 4", "old owl 2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a\u00a0fxo\ta fox",
        "Queries\n\nintended\ttyped\na fox\ta fxo",
        "typed;intended\na fxo;a fox"
      })
  void aHeaderShowsTheLayoutOfSpellings(String text) throws IOException {
    List<Spellings> rows = new ArrayList<>();
    Spellings.read(piped(text), Inputs.STANDARD_INPUT, new ReadOptions(), rows::add);
    assertThat(rows).containsExactly(new Spellings("a fxo", List.of("a fox")));
  }

  @Test
  void aRowThatIsNotTheSumIsNoTotal() throws IOException {
    assertThat(wordPairs("a b 2\nGrand Total 9")).containsExactly(2L, 9L);
    assertThat(typos("a\tb\t2\nTotla\tTotal\t2")).containsExactly(2L, 2L);
    assertThatThrownBy(() -> wordPairs("a\tb\t2\nTotal\t\t9")).hasMessageContaining("line 2");
  }
}

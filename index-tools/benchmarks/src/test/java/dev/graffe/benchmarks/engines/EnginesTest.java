package dev.graffe.benchmarks.engines;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graffe.FuzzyIndex;
import dev.graffe.Suggestion;
import io.gitlab.rxp90.jsymspell.Verbosity;
import io.gitlab.rxp90.jsymspell.api.SuggestItem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.apache.lucene.search.spell.DirectSpellChecker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every engine must be given the words and their counts, or its figures mean nothing. */
class EnginesTest {
  private static final Map<String, Long> COUNTS =
      Map.of("stare", 10L, "store", 23_000_000_000L, "giraffe", 500L);

  @TempDir Path folder;

  @Test
  void graffePrefersTheCommonWord() throws IOException {
    try (FuzzyIndex index = GraffeIndex.build(COUNTS, folder)) {
      assertThat(index.within("sture", 2))
          .extracting(Suggestion::text)
          .containsExactly("store", "stare");
    }
  }

  @Test
  void symSpellPrefersTheCommonWord() {
    assertThat(new SymSpellPeer(COUNTS, 2).lookup("sture", Verbosity.ALL))
        .extracting(SuggestItem::getSuggestion)
        .containsExactly("store", "stare");
  }

  @Test
  void directSpellCheckerPrefersTheCommonWord() throws IOException {
    try (var peer = new DirectSpellCheckerPeer(COUNTS, folder, new DirectSpellChecker())) {
      assertThat(peer.suggest("sture", 5))
          .extracting(word -> word.string)
          .containsExactly("store", "stare");
    }
  }
}

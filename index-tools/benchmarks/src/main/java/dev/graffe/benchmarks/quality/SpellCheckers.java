package dev.graffe.benchmarks.quality;

import dev.graffe.FuzzyIndex;
import dev.graffe.SearchOptions;
import dev.graffe.Suggestion;
import dev.graffe.benchmarks.engines.AspellPeer;
import dev.graffe.benchmarks.engines.GraffeIndex;
import dev.graffe.benchmarks.engines.ScratchFolder;
import dev.graffe.benchmarks.engines.SymSpellPeer;
import dev.graffe.benchmarks.engines.WordListReader;
import io.gitlab.rxp90.jsymspell.Verbosity;
import io.gitlab.rxp90.jsymspell.api.SuggestItem;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.spell.DirectSpellChecker;

/** Graffe and its peers on one word list. Each builds its index when asked, and then drops it. */
public final class SpellCheckers {
  private static final int INSPECTIONS = 100;

  private final Map<String, Long> counts;

  private SpellCheckers(Map<String, Long> counts) {
    this.counts = counts;
  }

  /** Returns the engines by name. Only Aspell needs to be told the language. */
  public static Map<String, SpellChecker> on(Map<String, Long> counts, String language) {
    SpellCheckers on = new SpellCheckers(counts);
    AspellPeer aspell = new AspellPeer("aspell", language);
    Map<String, SpellChecker> all = new LinkedHashMap<>();
    all.put("Graffe", on::graffe);
    all.put("DirectSpellChecker, defaults", typed -> on.lucene(new DirectSpellChecker(), typed));
    all.put("DirectSpellChecker, loosened", typed -> on.lucene(loosened(), typed));
    all.put("jsymspell, 2 edits", typed -> on.symSpell(2, typed));
    all.put("jsymspell, 3 edits", typed -> on.symSpell(3, typed));
    all.put("Aspell, its own words", aspell::withOwnWords);
    all.put("Aspell, the same words", typed -> aspell.withWords(counts.keySet(), typed));
    all.put(
        "Edits, then count", typed -> SpellChecker.each(typed, new EditDistanceBaseline(counts)));
    return all;
  }

  private List<List<String>> graffe(List<String> typed) throws IOException {
    SearchOptions options = SearchOptions.defaults().withTop(RankMetrics.DEPTH);
    try (ScratchFolder folder = ScratchFolder.create();
        FuzzyIndex index = GraffeIndex.build(counts, folder.path())) {
      return SpellChecker.each(
          typed, word -> index.suggest(word, options).stream().map(Suggestion::text).toList());
    }
  }

  /** Lifts the limits that trade accuracy for speed: first letter, length and similarity. */
  private static DirectSpellChecker loosened() {
    DirectSpellChecker checker = new DirectSpellChecker();
    checker.setMinPrefix(0);
    checker.setMinQueryLength(1);
    checker.setAccuracy(0);
    checker.setMaxInspections(INSPECTIONS);
    return checker;
  }

  private List<List<String>> lucene(DirectSpellChecker checker, List<String> typed)
      throws IOException {
    try (IndexReader reader = WordListReader.of(counts)) {
      return SpellChecker.each(
          typed,
          word ->
              Arrays.stream(
                      checker.suggestSimilar(
                          new Term(WordListReader.FIELD, word), RankMetrics.DEPTH, reader))
                  .map(suggestion -> suggestion.string)
                  .toList());
    }
  }

  private List<List<String>> symSpell(int edits, List<String> typed) throws IOException {
    SymSpellPeer peer = new SymSpellPeer(counts, edits);
    return SpellChecker.each(
        typed,
        word ->
            peer.lookup(word, Verbosity.ALL).stream()
                .map(SuggestItem::getSuggestion)
                .distinct()
                .limit(RankMetrics.DEPTH)
                .toList());
  }
}

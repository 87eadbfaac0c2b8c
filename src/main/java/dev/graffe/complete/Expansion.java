package dev.graffe.complete;

import dev.graffe.automaton.AutomatonWalk;
import dev.graffe.automaton.AutomatonWalk.Goal;
import dev.graffe.automaton.LevenshteinAutomaton;
import dev.graffe.store.AnalyzedEntry;
import dev.graffe.text.Letters;
import dev.graffe.trie.Trie;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A node of the term trie that a span matches: a whole term or, for an open span, a prefix.
 *
 * @param letters the path to it
 * @param node its address
 * @param level the best level at or below it
 * @param edits the fewest edits between the span and its letters
 */
record Expansion(String letters, int node, int level, int edits) {
  private static final int FEW = 6;

  /** Returns the expansions that are exactly some edits from a span, and at least at some level. */
  static List<Expansion> find(Trie trie, QuerySpan span, int edits, int leastLevel)
      throws IOException {
    List<Expansion> expansions = new ArrayList<>();
    AutomatonWalk.Visitor visitor =
        new AutomatonWalk.Visitor() {
          @Override
          public int leastLevel() {
            return leastLevel;
          }

          @Override
          public void accept(Trie walked, int node, int[] letters, int spent) throws IOException {
            int level = Trie.level(trie.summary(node));
            expansions.add(
                new Expansion(Letters.text(letters, 0, letters.length), node, level, edits));
          }
        };
    LevenshteinAutomaton automaton = span.automaton().withEdits(edits);
    AutomatonWalk.run(trie, automaton, edits, span.open() ? Goal.PREFIXES : Goal.KEYS, visitor);
    return expansions;
  }

  /** Returns the first letters, as the index keeps them for prefixes. */
  String initial() {
    int length = Math.min(AnalyzedEntry.INITIAL, letters.codePointCount(0, letters.length()));
    return letters.substring(0, letters.offsetByCodePoints(0, length));
  }

  /**
   * Returns the terms at and below this expansion with their values, or none if they are more than
   * a few.
   */
  Map<String, Integer> fewTerms(Trie trie) throws IOException {
    Map<String, Integer> terms = new HashMap<>();
    trie.forEachKey(
        node,
        new StringBuilder(letters),
        (term, value) -> {
          terms.put(term, value);
          return terms.size() <= FEW;
        });
    return terms.size() <= FEW ? terms : Map.of();
  }
}

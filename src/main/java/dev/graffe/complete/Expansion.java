package dev.graffe.complete;

import dev.graffe.automaton.AutomatonWalk;
import dev.graffe.automaton.AutomatonWalk.Goal;
import dev.graffe.automaton.LevenshteinAutomaton;
import dev.graffe.entry.Stretches;
import dev.graffe.text.Phrase;
import dev.graffe.trie.Trie;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * A node of the trie of {@link Stretches} that a span matches. The starts below it are those at
 * which a word ends there and, if the span is open, those at which the word goes on.
 */
final class Expansion {
  final QuerySpan span;
  final long node;

  /** The letters that lead to it. */
  final int[] letters;

  private final int edits;
  private final double gaps;
  private double distance = Double.NaN;

  private Expansion(QuerySpan span, long node, int[] path, int edits) {
    this.span = span;
    this.node = node;
    this.edits = edits;

    int length = 0;
    double passed = span.gapCost();
    for (int letter : path) {
      if (letter > Trie.LAST_GAP) {
        path[length++] = letter;
      } else {
        passed += QuerySpan.price(Stretches.gap(letter));
      }
    }
    this.letters = length == path.length ? path : Arrays.copyOf(path, length);
    this.gaps = passed;
  }

  /** Returns the expansions within a range of edits that may reach the results. */
  static List<Expansion> find(Trie trie, QuerySpan span, int fewest, int most, TopHits hits)
      throws IOException {
    List<Expansion> expansions = new ArrayList<>();
    LevenshteinAutomaton automaton = span.automaton().withEdits(most);
    Goal goal = span.open() ? Goal.PREFIXES : Goal.WORDS;
    int alike = hits.leastLevel(span.gapCost() + span.floor(fewest));
    int unlike = hits.leastLevel(span.gapCost() + span.floor(Math.max(1, fewest), false));
    boolean apart = most > 0 && unlike > Math.max(0, alike);
    IntPredicate first = apart ? span::startsAlike : letter -> true;
    AutomatonWalk.run(
        trie, automaton, fewest, goal, new Finder(span, first, alike, hits, expansions));
    if (apart) {
      AutomatonWalk.run(
          trie,
          automaton,
          fewest,
          goal,
          new Finder(span, first.negate(), unlike, hits, expansions));
    }
    return expansions;
  }

  private record Finder(
      QuerySpan span, IntPredicate first, int leastLevel, TopHits hits, List<Expansion> expansions)
      implements AutomatonWalk.Visitor {
    @Override
    public boolean startsWith(int letter) {
      return first.test(letter);
    }

    @Override
    public boolean passesMisspelt(int gap, int steps) {
      return steps >= span.careful() || Stretches.gap(gap) != Phrase.Gap.SPACE;
    }

    @Override
    public void accept(long node, int[] path, int spent) {
      Expansion found = new Expansion(span, node, path, spent);
      if (hits.wants(hits.bound(node) - found.floor())) {
        expansions.add(found);
      }
    }
  }

  /** Returns a price that no fit here is below, without scoring its letters. */
  double floor() {
    return gaps + span.floor(edits, span.startsAlike(letters[0]));
  }

  /** Returns the least that a fit here costs, where the word ends or where it goes on. */
  double cost(boolean whole) {
    if (Double.isNaN(distance)) {
      distance = edits == 0 ? 0 : span.typed().distance(letters);
    }
    return Math.max(floor(), gaps + distance + (whole ? 0 : CompletionCosts.UNFINISHED));
  }
}

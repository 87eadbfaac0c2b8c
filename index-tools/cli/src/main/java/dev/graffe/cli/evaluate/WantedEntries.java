package dev.graffe.cli.evaluate;

import static dev.graffe.cli.evaluate.RankingEvaluator.caseless;

import dev.graffe.Entry;
import dev.graffe.FuzzyIndex;
import dev.graffe.cli.input.lines.BadRowException;
import dev.graffe.cli.input.searches.JudgedSearch;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;

/** The entries that one search should find, and which of them an index holds. */
final class WantedEntries {
  private final JudgedSearch search;
  private final boolean patterns;
  private final List<Predicate<Entry>> cells;
  private final BitSet cellsHeld = new BitSet();
  private int entriesHeld;

  /**
   * Takes each wanted cell for an id or, if an entry has none, its text; or else for a pattern.
   *
   * @throws IllegalArgumentException if a pattern is malformed
   */
  WantedEntries(JudgedSearch search, boolean patterns) {
    this.search = search;
    this.patterns = patterns;
    cells = search.wanted().stream().map(cell -> patterns ? matching(cell) : named(cell)).toList();
  }

  private static Predicate<Entry> named(String cell) {
    String text = caseless(cell);
    return entry ->
        entry.id().map(cell::equals).orElseGet(() -> caseless(entry.text()).equals(text));
  }

  private static Predicate<Entry> matching(String cell) {
    try {
      Pattern pattern = Pattern.compile(cell, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
      return entry -> pattern.matcher(entry.text()).find();
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException(
          BadRowException.quote(cell) + " is no regular expression: " + e.getDescription(), e);
    }
  }

  /** Finds the wanted entries of all searches, in one pass over the index. */
  static void lookUp(List<WantedEntries> searches, FuzzyIndex index) {
    List<WantedEntries> byPattern = searches.stream().filter(each -> each.patterns).toList();
    Map<String, Set<WantedEntries>> byName = new HashMap<>();
    for (WantedEntries each : searches) {
      for (String cell : each.patterns ? List.<String>of() : each.search.wanted()) {
        byName.computeIfAbsent(caseless(cell), name -> new LinkedHashSet<>()).add(each);
      }
    }
    index.forEachEntry(
        entry -> {
          String name = caseless(entry.id().orElse(entry.text()));
          byName.getOrDefault(name, Set.of()).forEach(each -> each.tally(entry));
          byPattern.forEach(each -> each.tally(entry));
        });
  }

  private void tally(Entry entry) {
    boolean wanted = false;
    for (int i = 0; i < cells.size(); i++) {
      if (cells.get(i).test(entry)) {
        cellsHeld.set(i);
        wanted = true;
      }
    }
    entriesHeld += wanted ? 1 : 0;
  }

  JudgedSearch search() {
    return search;
  }

  boolean contains(Entry entry) {
    return cells.stream().anyMatch(cell -> cell.test(entry));
  }

  /** Tells whether the index holds any of them. */
  boolean anyHeld() {
    return entriesHeld > 0;
  }

  /** Returns the cells that name no entry of the index. */
  List<String> notInIndex() {
    return IntStream.range(0, cells.size())
        .filter(i -> !cellsHeld.get(i))
        .mapToObj(search.wanted()::get)
        .toList();
  }

  /** Returns how many are wanted. One that the index lacks counts, so losing it never pays. */
  int size() {
    return entriesHeld + cells.size() - cellsHeld.cardinality();
  }
}

package dev.graffe.cli.evaluate;

import dev.graffe.FuzzyIndex;
import dev.graffe.Match;
import dev.graffe.SearchOptions;
import dev.graffe.Suggestion;
import dev.graffe.cli.input.typos.Pair;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The kind of query that is measured. */
enum Task {
  /** One misspelt word. */
  SUGGEST,
  /** Each prefix, of three letters or more, of what was typed. */
  COMPLETE,
  /** The text of a search box, with every entry that it should find. */
  SEARCH,
  /** Another name of an entry. */
  MATCH,
  /** A whole query, which may have several accepted spellings. */
  CORRECT,
  /** A sentence, scored by word. */
  PROSE;

  private static final int SHORTEST_PREFIX = 3;

  /** Longer prefixes are not tried, since the index refuses them all. */
  private static final int LONGEST_PREFIX = 1000;

  /** Returns what {@code --require} can bound. The first two need not be named there. */
  List<Measure> measures() {
    return switch (this) {
      case SUGGEST, COMPLETE, MATCH -> List.of(Measure.FIRST, Measure.TOP5);
      case SEARCH -> List.of(Measure.HIT, Measure.NDCG, Measure.FIRST, Measure.TOP5, Measure.EMPTY);
      case CORRECT, PROSE -> List.of(Measure.FIXED, Measure.DAMAGED, Measure.CALIBRATION);
    };
  }

  /** Returns the queries that one row stands for, each with the row's intended text and count. */
  Stream<Pair> queries(Pair row) {
    if (this != COMPLETE) {
      return Stream.of(row);
    }
    int[] letters = Normalizer.normalize(row.typed(), Normalizer.Form.NFC).codePoints().toArray();
    return IntStream.rangeClosed(SHORTEST_PREFIX, Math.min(letters.length, LONGEST_PREFIX))
        .mapToObj(length -> new Pair(new String(letters, 0, length), row.intended(), row.count()));
  }

  /** Returns the answers, best first. A query that the index refuses has none. */
  List<String> answers(FuzzyIndex index, String typed, SearchOptions options) {
    try {
      return switch (this) {
        case SUGGEST -> index.suggest(typed, options).stream().map(Suggestion::text).toList();
        case COMPLETE -> index.complete(typed, options).stream().map(Match::text).toList();
        case MATCH -> index.match(typed, options).stream().map(Match::text).toList();
        case SEARCH, CORRECT, PROSE -> throw new IllegalStateException(this + " takes no pairs");
      };
    } catch (IllegalArgumentException e) {
      return List.of();
    }
  }
}

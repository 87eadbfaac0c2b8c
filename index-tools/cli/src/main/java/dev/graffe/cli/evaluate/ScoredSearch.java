package dev.graffe.cli.evaluate;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.graffe.FuzzyIndex;
import dev.graffe.SearchOptions;
import dev.graffe.SearchResult;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The first ten results of one search, held against the entries wanted.
 *
 * @param texts the results' texts, best first
 * @param ranks the places of the wanted ones, from 1, in order
 */
record ScoredSearch(WantedEntries wanted, List<String> texts, List<Integer> ranks) {
  static final int DEPTH = 10;

  /** A line of a miss shows no more results, since titles are long. */
  private static final int SHOWN = 3;

  /** Runs a search. One that the index refuses has no results. */
  static ScoredSearch run(WantedEntries wanted, FuzzyIndex index, SearchOptions options) {
    List<SearchResult> results;
    try {
      results = index.search(wanted.search().query(), options.withTop(DEPTH)).results();
    } catch (IllegalArgumentException e) {
      return new ScoredSearch(wanted, List.of(), List.of());
    }
    return new ScoredSearch(
        wanted,
        results.stream().map(SearchResult::text).toList(),
        IntStream.rangeClosed(1, results.size())
            .filter(rank -> wanted.contains(results.get(rank - 1).entry()))
            .boxed()
            .toList());
  }

  /** Returns the place of the first wanted entry, or one past the last place if there is none. */
  int rank() {
    return ranks.isEmpty() ? DEPTH + 1 : ranks.get(0);
  }

  /** Returns the normalized discounted cumulative gain, where each wanted entry gains 1. */
  double ndcg() {
    return discountedGain(ranks.stream().mapToInt(Integer::intValue))
        / discountedGain(IntStream.rangeClosed(1, Math.min(DEPTH, wanted.size())));
  }

  private static double discountedGain(IntStream ranks) {
    return ranks.mapToDouble(rank -> Math.log(2) / Math.log(rank + 1)).sum();
  }

  private Miss.Cause cause() {
    if (!wanted.anyHeld()) {
      return Miss.Cause.NOT_IN_INDEX;
    }
    return ranks.isEmpty() ? Miss.Cause.NOT_AMONG_TEN : Miss.Cause.RANKING;
  }

  /** Describes it as a miss. */
  String line() {
    return wanted.search().query()
        + ": "
        + cause().phrase(ranks.isEmpty() ? 0 : rank())
        + "; got "
        + (texts.isEmpty() ? "nothing" : String.join(" | ", texts.stream().limit(SHOWN).toList()));
  }

  /** Writes it as a miss. */
  void write(JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("query", wanted.search().query());
    Miss.writeStrings("wanted", wanted.search().wanted(), json);
    cause().write(ranks.isEmpty() ? 0 : rank(), json);
    Miss.writeStrings("results", texts, json);
    json.writeEndObject();
  }
}

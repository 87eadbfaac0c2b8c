package dev.graffe.cli.report;

import dev.graffe.Correction;
import dev.graffe.FuzzyIndex;
import dev.graffe.SearchOptions;
import dev.graffe.SearchResults;
import dev.graffe.cli.input.log.LoggedSearch;
import dev.graffe.cli.input.log.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs logged searches again, each on its own route and without any filter. */
final class Replay {
  private static final SearchOptions FIRST = SearchOptions.defaults().withTop(1);

  private final FuzzyIndex index;
  private final boolean corrects;

  /** Takes whether the index can correct, which it cannot if its background is missing. */
  Replay(FuzzyIndex index, boolean corrects) {
    this.index = index;
    this.corrects = corrects;
  }

  /** Returns the first searches that fail now. It runs no more of them than it must. */
  List<Failure> failures(List<LoggedSearch> searches, long top, Consumer<String> notes) {
    List<Failure> failures = new ArrayList<>();
    int refused = 0;
    for (int i = 0; i < searches.size() && failures.size() < top; i++) {
      LoggedSearch search = searches.get(i);
      try {
        Outcome outcome = outcome(search);
        if (outcome.isFailure()) {
          failures.add(new Failure(search, search.count(), outcome, correction(search.query())));
        }
      } catch (IllegalArgumentException e) {
        refused++;
      }
    }
    if (refused > 0) {
      notes.accept("queries refused as too long: " + refused);
    }
    return failures;
  }

  private Outcome outcome(LoggedSearch search) {
    String query = search.query();
    return switch (search.route()) {
      case SEARCH, CORRECT -> outcome(index.search(query, FIRST));
      case COMPLETE, OPENSEARCH -> new Outcome(index.complete(query, FIRST).size(), List.of());
      case SUGGEST -> new Outcome(index.suggest(query, FIRST).size(), List.of());
      case MATCH -> new Outcome(index.match(query, FIRST).size(), List.of());
    };
  }

  private static Outcome outcome(SearchResults page) {
    return new Outcome(
        page.total(), page.results().isEmpty() ? List.of() : page.results().get(0).missing());
  }

  private @Nullable String correction(String query) {
    return corrects ? index.correct(query).proposal().map(Correction::text).orElse(null) : null;
  }
}

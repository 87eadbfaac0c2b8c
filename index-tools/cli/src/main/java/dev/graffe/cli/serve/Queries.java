package dev.graffe.cli.serve;

import dev.graffe.Correction;
import dev.graffe.Explanation;
import dev.graffe.FuzzyIndex;
import dev.graffe.Match;
import dev.graffe.SearchOptions;
import dev.graffe.SearchResults;
import dev.graffe.Suggestion;
import dev.graffe.cli.options.CorrectionOptions;
import dev.graffe.cli.output.Answer;
import dev.graffe.cli.output.Classification;
import dev.graffe.cli.output.Corrections;
import dev.graffe.cli.output.Json;
import dev.graffe.cli.output.Matches;
import dev.graffe.cli.output.SearchPage;
import dev.graffe.cli.output.Suggestions;
import dev.graffe.distance.Backtrace;
import dev.graffe.distance.EditTable;
import dev.graffe.model.ErrorModel;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Runs each route's query on the index, and returns the response body. Thread-safe. */
final class Queries {
  private static final int MAX_TABLE_LETTERS = 99;

  private final FuzzyIndex index;
  private final CorrectionOptions.Opened correction;
  private final Refresher refresher;

  Queries(FuzzyIndex index, CorrectionOptions.Opened correction, Refresher refresher) {
    this.correction = correction;
    this.index = index;
    this.refresher = refresher;
  }

  String search(Parameters given) throws IOException {
    String query = given.browses() ? given.optional("q").orElse("") : given.required("q");
    SearchOptions options = given.searchOptions();
    return answer(
        query,
        given,
        () -> {
          SearchResults found = index.search(query, options);
          return new SearchPage(
              found,
              given.offset(),
              index.options().searchFields().keySet(),
              explain(found.results(), given, result -> index.explain(query, result, options)));
        });
  }

  String suggest(Parameters given) throws IOException {
    String query = given.required("q");
    SearchOptions options = given.searchOptions();
    return answer(
        query,
        given,
        () -> {
          List<Suggestion> results =
              given
                  .edits("within")
                  .map(edits -> cut(index.within(query, edits, options), given))
                  .orElseGet(() -> index.suggest(query, options));
          return new Suggestions(
              results, explain(results, given, result -> index.explain(query, result, options)));
        });
  }

  String complete(Parameters given) throws IOException {
    String query = given.required("q");
    SearchOptions options = given.searchOptions();
    return answer(
        query,
        given,
        () -> {
          List<Match> results = index.complete(query, options);
          return new Matches(
              results, explain(results, given, result -> index.explain(query, result, options)));
        });
  }

  String match(Parameters given) throws IOException {
    String query = given.required("q");
    Matches matches = new Matches(index.match(query, given.searchOptions()), List.of());
    Optional<String> field = given.optional("vote");
    return Json.answer(
        query, field.isPresent() ? Classification.on(field.get(), matches) : matches);
  }

  String correct(Parameters given) throws IOException {
    String query = given.required("q");
    Correction best = index.correct(query, correction.applyTo(given.searchOptions()));
    return Json.answer(query, new Corrections(best, cut(best.alternatives(), given)));
  }

  private String answer(String query, Parameters given, Supplier<Answer> search)
      throws IOException {
    return Json.answer(query, given.flag("explain") ? refresher.atOneCommit(search) : search.get());
  }

  private static <T> List<Explanation> explain(
      List<T> results, Parameters given, Function<T, Explanation> explainer) {
    return given.flag("explain") ? results.stream().map(explainer).toList() : List.of();
  }

  /** Cuts a whole set of results to {@code top}, and never unasked. */
  private static <T> List<T> cut(List<T> results, Parameters given) {
    int count = Math.min(results.size(), given.top().orElse(results.size()));
    if (count > Parameters.MAX_RESULTS) {
      throw new IllegalArgumentException(
          "there are "
              + count
              + " results, and the limit is "
              + Parameters.MAX_RESULTS
              + ": give top, or fewer edits");
    }
    return results.subList(0, count);
  }

  String openSearch(Parameters given) throws IOException {
    String query = given.required("q");
    List<Match> results = index.complete(query, given.searchOptions());
    return OpenSearch.suggestions(query, results.stream().map(Match::text).distinct().toList());
  }

  String table(Parameters given) {
    int[] typed = letters(given, "typed");
    int[] intended = letters(given, "intended");
    ErrorModel model = given.model().orElseGet(() -> index.options().model());
    int[] context = typed;
    if (given.flag("unfinished")) {
      // Such a word is priced as if an unknown letter came next, and not the word's end.
      context = Arrays.copyOf(typed, typed.length + 1);
      context[typed.length] = Character.MAX_CODE_POINT;
    }
    return Backtrace.of(EditTable.of(typed, intended, model.prepare(context))).tableSvg();
  }

  private static int[] letters(Parameters given, String name) {
    int[] letters = given.required(name).codePoints().toArray();
    if (letters.length > MAX_TABLE_LETTERS) {
      throw new IllegalArgumentException(
          name + " has " + letters.length + " letters, and the limit is " + MAX_TABLE_LETTERS);
    }
    return letters;
  }
}

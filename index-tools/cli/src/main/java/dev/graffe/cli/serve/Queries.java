package dev.graffe.cli.serve;

import dev.graffe.Correction;
import dev.graffe.Explanation;
import dev.graffe.FuzzyIndex;
import dev.graffe.Match;
import dev.graffe.SearchOptions;
import dev.graffe.SearchResult;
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
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Supplier;

/** Runs each route's query on the index, and returns the response body. Thread-safe. */
final class Queries {
  private static final int MAX_TABLE_LETTERS = 99;

  private final FuzzyIndex index;
  private final CorrectionOptions.Opened correction;
  private final Refresher refresher;
  private final QueryRecorder recorder;

  Queries(
      FuzzyIndex index,
      CorrectionOptions.Opened correction,
      Refresher refresher,
      QueryRecorder recorder) {
    this.correction = correction;
    this.index = index;
    this.refresher = refresher;
    this.recorder = recorder;
  }

  String search(Parameters given) throws IOException {
    String query = given.browses() ? given.optional("q").orElse("") : given.required("q");
    SearchOptions options = given.searchOptions();
    SearchPage page =
        atOneCommit(
            given,
            () -> {
              SearchResults found = index.search(query, options);
              return new SearchPage(
                  found,
                  given.offset(),
                  index.options().searchFields().keySet(),
                  explain(found.results(), given, result -> index.explain(query, result, options)));
            });
    List<SearchResult> results = page.found().results();
    List<String> missing = results.isEmpty() ? List.of() : results.get(0).missing();
    recorder.record("search", given, OptionalLong.of(page.found().total()), missing);
    return Json.answer(query, page);
  }

  String suggest(Parameters given) throws IOException {
    String query = given.required("q");
    SearchOptions options = given.searchOptions();
    Suggestions suggestions =
        atOneCommit(
            given,
            () -> {
              List<Suggestion> results =
                  given
                      .edits("within")
                      .map(edits -> cut(index.within(query, edits, options), given))
                      .orElseGet(() -> index.suggest(query, options));
              return new Suggestions(
                  results,
                  explain(results, given, result -> index.explain(query, result, options)));
            });
    recorder.record("suggest", given, suggestions.results().size());
    return Json.answer(query, suggestions);
  }

  String complete(Parameters given) throws IOException {
    String query = given.required("q");
    SearchOptions options = given.searchOptions();
    Matches matches =
        atOneCommit(
            given,
            () -> {
              List<Match> results = index.complete(query, options);
              return new Matches(
                  results,
                  explain(results, given, result -> index.explain(query, result, options)));
            });
    recorder.record("complete", given, matches.results().size());
    return Json.answer(query, matches);
  }

  String match(Parameters given) throws IOException {
    String query = given.required("q");
    Matches matches = new Matches(index.match(query, given.searchOptions()), List.of());
    Optional<String> field = given.optional("vote");
    Answer answer = field.isPresent() ? Classification.on(field.get(), matches) : matches;
    recorder.record("match", given, matches.results().size());
    return Json.answer(query, answer);
  }

  String correct(Parameters given) throws IOException {
    String query = given.required("q");
    Correction best = index.correct(query, correction.applyTo(given.searchOptions()));
    Answer answer = new Corrections(best, cut(best.alternatives(), given));
    recorder.record("correct", given, OptionalLong.empty(), List.of());
    return Json.answer(query, answer);
  }

  /** Only explanations are further queries, which must see the commit that the results saw. */
  private <T> T atOneCommit(Parameters given, Supplier<T> search) {
    return given.flag("explain") ? refresher.atOneCommit(search) : search.get();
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
    recorder.record("opensearch", given, results.size());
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

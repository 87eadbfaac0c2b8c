package dev.graffe;

import dev.graffe.channel.LazyTables;
import dev.graffe.search.EntryMatch;
import dev.graffe.search.Searcher;
import dev.graffe.search.Similarity;
import dev.graffe.store.AnalyzedEntry;
import dev.graffe.store.Snapshot;
import dev.graffe.text.Ranges;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Runs one ranked search, and turns what it finds into results. */
final class SearchQuery {
  private final Similarity similarity;
  private final SearchOptions options;
  private final Searcher searcher;

  SearchQuery(
      Snapshot snapshot,
      Similarity similarity,
      String query,
      SearchOptions options,
      LazyTables ofIndex)
      throws IOException {
    requireTags(snapshot.manifest().tags().keySet(), options);
    this.similarity = similarity;
    this.options = options;
    this.searcher =
        new Searcher(
            snapshot,
            similarity,
            WordQueries.atMost(WordQueries.MAX_QUERY, query),
            options.fuzziness(ofIndex),
            options.filters(),
            true);
  }

  private static void requireTags(Set<String> tags, SearchOptions options) {
    Set<String> lacking = new TreeSet<>(options.filters().keySet());
    lacking.addAll(options.facets());
    lacking.removeAll(tags);
    if (!lacking.isEmpty()) {
      throw new IllegalArgumentException(
          "the index has no tag \"%s\": %s"
              .formatted(
                  lacking.iterator().next(),
                  tags.isEmpty()
                      ? "it has no tags at all"
                      : "its tags are " + String.join(", ", tags)));
    }
  }

  SearchResults results() throws IOException {
    Searcher.Page page = searcher.search(options.offset(), options.top(), options.facets());
    return new SearchResults(
        page.results().stream().map(this::result).toList(),
        page.total(),
        page.totalExact(),
        page.facets());
  }

  private SearchResult result(Searcher.Scored found) {
    EntryMatch match = searcher.match(found.entry());
    String name = found.entry().text();
    Ranges inName = new Ranges();
    Map<String, List<Highlight>> inFields = new LinkedHashMap<>();
    for (AnalyzedEntry.Text text : match.texts()) {
      Ranges ranges = match.highlights(text);
      if (text.field() == null && ranges.length() > inName.length()) {
        name = text.text();
        inName = ranges;
      } else if (text.field() != null && ranges.length() > 0) {
        inFields.put(text.field(), ranges.as(Highlight::new));
      }
    }
    return new SearchResult(
        new Entry(found.entry()),
        name,
        found.score(),
        match.edits(),
        inName.as(Highlight::new),
        inFields,
        match.missing());
  }

  Explanation explain(SearchResult result) {
    EntryMatch match = searcher.match(result.entry().stored);
    if (!match.isResult()) {
      throw new IllegalArgumentException("the entry is no result of the query");
    }
    List<Explanation.Step> steps = new ArrayList<>();
    for (EntryMatch.Contribution each : match.contributions(result.weight())) {
      String reason =
          each.typed().isEmpty() ? each.reason() : '"' + each.typed() + "\" " + each.reason();
      steps.add(new Explanation.Step(Explanation.Kind.ADJUST, "", reason, -each.score()));
    }
    return new Explanation(steps, similarity.logPrior(result.weight()), searcher.priorWeight());
  }
}

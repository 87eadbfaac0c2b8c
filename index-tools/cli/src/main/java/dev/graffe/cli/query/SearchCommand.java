package dev.graffe.cli.query;

import dev.graffe.Explanation;
import dev.graffe.FuzzyIndex;
import dev.graffe.SearchOptions;
import dev.graffe.SearchResult;
import dev.graffe.SearchResults;
import dev.graffe.cli.output.SearchPage;
import dev.graffe.cli.process.ExitStatus;
import dev.graffe.cli.process.Streams;
import dev.graffe.cli.process.UsageException;
import dev.graffe.cli.prompt.LivePrompt;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code graffe search}. */
@Command(
    description = {
      "Rank the entries that best match the text of a search box.",
      "A word that an entry lacks lowers its rank. With a filter or a facet and no words, entries are"
          + " listed by weight. On a terminal with no TEXT, the results follow each key."
    },
    footer = {
      "  graffe search 'pdf veiwer for gnome' --index packages",
      "  graffe search editor --index packages --facet section --top 10 --offset 10",
      "  graffe search '' --index packages --filter section=games",
      "  graffe search --index packages"
    })
public final class SearchCommand implements Callable<Integer> {
  private final Streams streams;

  @Mixin private QueryOptions queries = new QueryOptions();

  @Mixin private EntrySearchOptions entries = new EntrySearchOptions();

  @Option(names = "--offset", paramLabel = "N", description = "Pass over the first N results.")
  private int offset;

  @Option(
      names = "--facet",
      paramLabel = "TAG",
      description = "Count the values of this tag among the matches. May be repeated.")
  private List<String> facets = new ArrayList<>();

  @Option(names = "--explain", description = "Show what each word earns, and the prior.")
  private boolean explain;

  public SearchCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    if (offset < 0) {
      throw new UsageException("--offset must be 0 or more, not " + offset);
    }
    return queries.withIndex(streams, this::search);
  }

  private int search(FuzzyIndex index, SearchOptions shared) throws IOException {
    entries.requireTags(index, facets);
    SearchOptions options = refine(shared);
    if (queries.isInteractive(streams)) {
      return prompt(index, options);
    }
    boolean browses = entries.hasFilters() || !facets.isEmpty();
    return queries.answer(
        streams, browses, query -> show(index, query, index.search(query, options), options));
  }

  private SearchOptions refine(SearchOptions shared) {
    SearchOptions options = entries.refine(shared).withOffset(offset);
    for (String tag : facets) {
      options = options.withFacet(tag);
    }
    return options;
  }

  private int prompt(FuzzyIndex index, SearchOptions options) throws IOException {
    Optional<LivePrompt.Choice<SearchResult>> choice =
        LivePrompt.search(typed -> page(index, index.search(typed, options), List.of()));
    if (choice.isPresent()) {
      SearchResults picked = new SearchResults(List.of(choice.get().result()), 1, true, Map.of());
      streams.print(show(index, choice.get().typed(), picked, options).resultLines());
    }
    return ExitStatus.DONE;
  }

  private SearchPage show(
      FuzzyIndex index, String query, SearchResults found, SearchOptions options) {
    List<SearchResult> explained = explain ? found.results() : List.of();
    return page(
        index,
        found,
        explained.stream().map(result -> index.explain(query, result, options)).toList());
  }

  private SearchPage page(FuzzyIndex index, SearchResults found, List<Explanation> explanations) {
    return new SearchPage(found, offset, index.options().searchFields().keySet(), explanations);
  }
}

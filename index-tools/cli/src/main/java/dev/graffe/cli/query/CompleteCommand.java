package dev.graffe.cli.query;

import dev.graffe.Explanation;
import dev.graffe.FuzzyIndex;
import dev.graffe.Match;
import dev.graffe.SearchOptions;
import dev.graffe.cli.output.Matches;
import dev.graffe.cli.process.ExitStatus;
import dev.graffe.cli.process.Streams;
import dev.graffe.cli.prompt.LivePrompt;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code graffe complete}. */
@Command(
    description = {
      "Find the entries that are being typed.",
      "On a terminal with no TEXT, the results follow each key."
    },
    footer = {
      "  graffe complete girra",
      "  graffe complete 'san fransi' --index cities --filter country=US",
      "  graffe complete --index cities"
    })
public final class CompleteCommand implements Callable<Integer> {
  private final Streams streams;

  @Mixin private QueryOptions queries = new QueryOptions();

  @Mixin private EntrySearchOptions entries = new EntrySearchOptions();

  @Option(names = "--explain", description = "Show each edit with its cost, and the prior.")
  private boolean explain;

  public CompleteCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    return queries.withIndex(streams, this::complete);
  }

  private int complete(FuzzyIndex index, SearchOptions shared) throws IOException {
    entries.warnOfTags(index, streams);
    SearchOptions options = entries.refine(shared);
    return queries.isInteractive(streams)
        ? prompt(index, options)
        : queries.answer(
            streams, false, query -> show(index, query, index.complete(query, options), options));
  }

  private int prompt(FuzzyIndex index, SearchOptions options) throws IOException {
    Optional<LivePrompt.Choice<Match>> choice =
        LivePrompt.complete(typed -> index.complete(typed, options));
    if (choice.isPresent()) {
      streams.print(
          show(index, choice.get().typed(), List.of(choice.get().result()), options).lines());
    }
    return ExitStatus.DONE;
  }

  private Matches show(FuzzyIndex index, String query, List<Match> results, SearchOptions options) {
    List<Explanation> explanations =
        explain
            ? results.stream().map(result -> index.explain(query, result, options)).toList()
            : List.of();
    return new Matches(results, explanations);
  }
}

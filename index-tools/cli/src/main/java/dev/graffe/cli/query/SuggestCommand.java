package dev.graffe.cli.query;

import dev.graffe.Explanation;
import dev.graffe.FuzzyIndex;
import dev.graffe.SearchOptions;
import dev.graffe.Suggestion;
import dev.graffe.cli.options.EditLimit;
import dev.graffe.cli.output.Suggestions;
import dev.graffe.cli.process.Streams;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code graffe suggest}. */
@Command(
    description = "Find the words most likely meant by a misspelt one.",
    footer = {
      "  graffe suggest graffe",
      "  graffe suggest acress --explain",
      "  graffe suggest graffe --within 2 --index my-index",
      "  graffe suggest --json < typos.txt"
    })
public final class SuggestCommand implements Callable<Integer> {
  private final Streams streams;

  @Mixin private QueryOptions queries = new QueryOptions();

  @Option(
      names = "--within",
      paramLabel = "K",
      description = "List every word within K edits, nearest first; only --top cuts the list.")
  private @Nullable Integer within;

  @Option(names = "--explain", description = "Show each edit with its cost, and the prior.")
  private boolean explain;

  public SuggestCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    if (within != null) {
      EditLimit.check("--within", within);
    }
    return queries.run(streams, this::answer);
  }

  private Suggestions answer(FuzzyIndex index, String query, SearchOptions options) {
    List<Suggestion> results =
        within == null
            ? index.suggest(query, options)
            : queries.cut(index.within(query, within, options));
    List<Explanation> explanations =
        explain
            ? results.stream().map(result -> index.explain(query, result, options)).toList()
            : List.of();
    return new Suggestions(results, explanations);
  }
}

package dev.graffe.cli.query;

import dev.graffe.FuzzyIndex;
import dev.graffe.SearchOptions;
import dev.graffe.cli.output.Answer;
import dev.graffe.cli.output.Classification;
import dev.graffe.cli.output.Matches;
import dev.graffe.cli.process.Streams;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code graffe match}. */
@Command(
    description = "Find the entries nearest to a whole name.",
    footer = {
      "  graffe match 'IBM Inc.' --index companies",
      "  graffe match --index companies --vote sector --json < names.txt"
    })
public final class MatchCommand implements Callable<Integer> {
  private final Streams streams;

  @Mixin private QueryOptions queries = new QueryOptions();

  @Mixin private EntrySearchOptions entries = new EntrySearchOptions();

  @Option(
      names = "--vote",
      paramLabel = "FIELD",
      description = "Label each name by this field or tag of its results, weighted by score.")
  private @Nullable String vote;

  public MatchCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    return queries.withIndex(streams, this::match);
  }

  private int match(FuzzyIndex index, SearchOptions shared) throws IOException {
    entries.warnOfTags(index, streams);
    SearchOptions options = entries.refine(shared);
    return queries.answer(streams, false, name -> answer(index, name, options));
  }

  private Answer answer(FuzzyIndex index, String name, SearchOptions options) {
    Matches matches = new Matches(index.match(name, options), List.of());
    return vote == null ? matches : Classification.on(vote, matches);
  }
}

package dev.graffe.cli.query;

import dev.graffe.Correction;
import dev.graffe.FuzzyIndex;
import dev.graffe.SearchOptions;
import dev.graffe.cli.options.CorrectionOptions;
import dev.graffe.cli.output.Corrections;
import dev.graffe.cli.process.Streams;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code graffe correct}. */
@Command(
    description = {
      "Correct a whole query, or leave it alone.",
      "The plain answer is the text alone. --json adds the changes, a confidence, alternatives, and advice: replace, offer or silent."
    },
    footer = {
      "  graffe correct 'teh qick fox'",
      "  graffe correct 'wireles keybord' --index my-index --json",
      "  graffe correct --prose < draft.txt > corrected.txt"
    })
public final class CorrectCommand implements Callable<Integer> {
  private final Streams streams;

  @Mixin private QueryOptions queries = new QueryOptions();

  @Option(
      names = "--prose",
      description = "Take the text for sentences, where capitals mark names.")
  private boolean prose;

  @Option(names = "--typos-in-codes", description = "Correct typos in numbers and codes too.")
  private boolean typosInCodes;

  @Mixin private CorrectionOptions correction = new CorrectionOptions();

  public CorrectCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    try (CorrectionOptions.Opened named = correction.open(streams.inputs())) {
      return queries.rewrite(
          streams, (index, query, shared) -> answer(index, query, named.applyTo(shared)));
    }
  }

  private Corrections answer(FuzzyIndex index, String query, SearchOptions shared) {
    Correction best = index.correct(query, shared.withProse(prose).withTyposInCodes(typosInCodes));
    return new Corrections(best, queries.cut(best.alternatives()));
  }
}

package dev.graffe.cli.index;

import dev.graffe.FuzzyIndex;
import dev.graffe.cli.options.CorrectionOptions;
import dev.graffe.cli.options.IndexOption;
import dev.graffe.cli.process.ExitStatus;
import dev.graffe.cli.process.Streams;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code graffe check}. */
@Command(
    description = "Verify an index's checksums, and its tries against its terms.",
    footer = "  graffe check --index my-index")
public final class CheckCommand implements Callable<Integer> {
  private final Streams streams;

  @Mixin private IndexOption index = new IndexOption();

  public CheckCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    List<String> faults = index.check();
    if (faults.isEmpty()) {
      streams.note("the index is whole");
      checkBackground();
      return ExitStatus.DONE;
    }
    streams.print(faults);
    return ExitStatus.BAD_DATA;
  }

  private void checkBackground() throws IOException {
    if (index.isOld()) {
      return;
    }
    try (FuzzyIndex opened = index.open()) {
      CorrectionOptions.warning(opened).ifPresent(streams::note);
    }
  }
}

package dev.graffe.cli.index;

import dev.graffe.FuzzyIndex;
import dev.graffe.FuzzyIndexWriter;
import dev.graffe.IndexStats;
import dev.graffe.cli.process.ExitStatus;
import dev.graffe.cli.process.Streams;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code graffe upgrade}. */
@Command(
    description = {
      "Rewrite an index of an earlier release in the current format.",
      "It is one commit: a server goes on answering, and a run that is stopped leaves the index whole."
          + " Earlier releases cannot read the result."
    },
    footer = "  graffe upgrade --index my-index")
public final class UpgradeCommand implements Callable<Integer> {
  private final Streams streams;

  @Option(
      names = "--index",
      paramLabel = "DIR",
      required = true,
      description = "The index to upgrade.")
  private Path folder = Path.of("");

  public UpgradeCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    boolean changed;
    try (Progress progress = Progress.start(streams)) {
      changed = progress.write(() -> FuzzyIndexWriter.upgrade(folder));
    }
    try (FuzzyIndex index = FuzzyIndex.open(folder)) {
      IndexStats stats = index.stats();
      streams.note(
          changed
              ? String.format(
                  Locale.ROOT,
                  "upgraded the index in %s to format %d: %,d entries, %,d bytes",
                  folder,
                  stats.format(),
                  stats.entries(),
                  stats.bytes())
              : "the index in "
                  + folder
                  + " is current (format "
                  + stats.format()
                  + "); nothing was changed");
    }
    return ExitStatus.DONE;
  }
}

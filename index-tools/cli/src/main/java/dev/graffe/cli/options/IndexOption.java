package dev.graffe.cli.options;

import dev.graffe.FuzzyIndex;
import dev.graffe.IndexStats;
import dev.graffe.cli.process.Streams;
import dev.graffe.cli.process.UsageException;
import dev.graffe.english.English;
import dev.graffe.model.ErrorModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --index} option of the commands that only read. */
public final class IndexOption {
  /** The format that this release writes. */
  private static final int FORMAT = 2;

  @Option(
      names = "--index",
      paramLabel = "DIR",
      description = "The index to read (default: built-in English).")
  private @Nullable Path folder;

  /** Opens the named index, or else the built-in English one. */
  public FuzzyIndex open() throws IOException {
    return folder == null ? English.open() : FuzzyIndex.open(folder);
  }

  /** Opens the index, and says how to upgrade it if its format is old. */
  public FuzzyIndex open(Streams streams) throws IOException {
    FuzzyIndex opened = open();
    if (folder != null && isOld(opened.stats())) {
      streams.note(
          "note: the index has the old format %s, so a converted copy is read; 'graffe upgrade --index %s' makes that permanent"
              .formatted(opened.stats().format(), folder));
    }
    return opened;
  }

  /** Tells whether an index has a format that must be converted to be read. */
  public static boolean isOld(IndexStats stats) {
    return stats.format() < FORMAT;
  }

  /** Returns a line for each fault in the index. */
  public List<String> check() throws IOException {
    if (folder == null) {
      throw new UsageException("name the index with --index");
    }
    return FuzzyIndex.check(folder);
  }

  /** Returns the model that the index remembers. */
  public ErrorModel model() throws IOException {
    try (FuzzyIndex opened = open()) {
      return opened.options().model();
    }
  }
}

package dev.graffe.cli.options;

import dev.graffe.FuzzyIndex;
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
  @Option(
      names = "--index",
      paramLabel = "DIR",
      description = "The index to read (default: built-in English).")
  private @Nullable Path folder;

  /** Opens the named index, or else the built-in English one. */
  public FuzzyIndex open() throws IOException {
    return folder == null ? English.open() : FuzzyIndex.open(folder);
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

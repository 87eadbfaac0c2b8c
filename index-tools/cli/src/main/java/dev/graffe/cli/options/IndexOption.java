package dev.graffe.cli.options;

import dev.graffe.FuzzyIndex;
import dev.graffe.FuzzyIndexWriter;
import dev.graffe.cli.process.Streams;
import dev.graffe.cli.process.UsageException;
import dev.graffe.english.English;
import dev.graffe.model.ErrorModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --index} option of the commands that only read. */
public final class IndexOption {

  @Option(
      names = "--index",
      paramLabel = "DIR",
      description = "The index to read (default: built-in English).")
  private @Nullable Path folder;

  /** Returns the folder, if the option names one. */
  public Optional<Path> folder() {
    return Optional.ofNullable(folder);
  }

  /** Opens the named index, or else the built-in English one. */
  public FuzzyIndex open() throws IOException {
    return folder == null ? English.open() : FuzzyIndex.open(folder);
  }

  /** Opens the index, and says how to upgrade it if its format is old. */
  public FuzzyIndex open(Streams streams) throws IOException {
    if (isOld()) {
      streams.note(
          "note: the index has an old format, so a converted copy is read; 'graffe upgrade --index %s' makes that permanent"
              .formatted(folder));
    }
    return open();
  }

  /** Tells whether the index has a format that must be converted to be read. */
  public boolean isOld() throws IOException {
    return folder != null && FuzzyIndexWriter.hasOlderFormat(folder);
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

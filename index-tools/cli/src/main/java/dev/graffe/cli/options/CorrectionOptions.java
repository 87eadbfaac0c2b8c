package dev.graffe.cli.options;

import dev.graffe.CorrectionWeights;
import dev.graffe.FuzzyIndex;
import dev.graffe.SearchOptions;
import dev.graffe.cli.input.lines.Inputs;
import dev.graffe.cli.process.UsageException;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that give {@code correct} another background or other weights than the index has. */
public final class CorrectionOptions {
  @Option(
      names = "--background",
      paramLabel = "DIR",
      description =
          "An index of the language's words, for 'correct' (default: the one that the index names).")
  private @Nullable Path background;

  @Mixin private WeightsOption weights = new WeightsOption();

  /**
   * What the options name.
   *
   * @param background the background, open
   * @param weights the weights
   */
  public record Opened(@Nullable FuzzyIndex background, @Nullable CorrectionWeights weights)
      implements Closeable {
    /** Returns a query's options with these. */
    public SearchOptions applyTo(SearchOptions options) {
      SearchOptions weighted = weights == null ? options : options.withCorrectionWeights(weights);
      return background == null ? weighted : weighted.withBackground(background);
    }

    /**
     * Fails now, and not at some later query, if an index's own background is needed and is
     * missing.
     */
    public void check(FuzzyIndex index) {
      index.correct("", applyTo(SearchOptions.defaults()));
    }

    @Override
    public void close() throws IOException {
      IOUtils.close(background);
    }
  }

  /** Returns whether either option was given. */
  public boolean isGiven() {
    return background != null || weights.isGiven();
  }

  /** Reads the weights and opens the background. */
  public Opened open(Inputs inputs) throws IOException {
    if (Path.of("none").equals(background)) {
      throw new UsageException(
          "--background none is for build; here name a folder, such as ./none");
    }
    CorrectionWeights named = weights.load(inputs).orElse(null);
    return new Opened(background == null ? null : openBackground(background), named);
  }

  /** Returns a warning if an index names a background that cannot be opened. */
  public static Optional<String> warning(FuzzyIndex index) {
    try {
      index.correct("");
      return Optional.empty();
    } catch (UncheckedIOException e) {
      return Optional.of("warning: " + Objects.requireNonNull(e.getCause()).getMessage());
    }
  }

  /** Opens the index that {@code --background} names. */
  public static FuzzyIndex openBackground(Path folder) throws IOException {
    try {
      return FuzzyIndex.open(folder);
    } catch (IOException e) {
      throw new IOException("--background: " + e.getMessage(), e);
    }
  }
}

package dev.graffe.cli.options;

import dev.graffe.CorrectionWeights;
import dev.graffe.FuzzyIndex;
import dev.graffe.SearchOptions;
import dev.graffe.cli.input.lines.Inputs;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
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
    CorrectionWeights named = weights.load(inputs).orElse(null);
    return new Opened(background == null ? null : openBackground(background), named);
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

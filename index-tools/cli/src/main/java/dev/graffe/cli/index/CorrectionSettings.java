package dev.graffe.cli.index;

import dev.graffe.CorrectionWeights;
import dev.graffe.IndexOptions;
import dev.graffe.cli.input.lines.Inputs;
import dev.graffe.cli.options.CorrectionOptions;
import dev.graffe.cli.options.WeightsOption;
import dev.graffe.cli.process.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code build} that say how the index corrects queries. */
final class CorrectionSettings {
  private static final Path NONE = Path.of("none");

  @Option(
      names = "--open-vocabulary",
      description = "Let 'correct' take an unknown word for a name.")
  private boolean openVocabulary;

  @Option(
      names = "--background",
      paramLabel = "DIR|none",
      description =
          "An index of the language's words, which 'correct' takes for right. It is not copied (default: for --language en, built-in English).")
  private @Nullable Path background;

  @Mixin private WeightsOption weightsOption = new WeightsOption();

  private Optional<CorrectionWeights> weights = Optional.empty();

  /** Checks the background and reads the weights, so that a fault is found before any writing. */
  void load(Inputs inputs, Path index) throws IOException {
    weights = weightsOption.load(inputs);
    if (background != null && !background.equals(NONE)) {
      CorrectionOptions.openBackground(background).close();
      if (Files.exists(index) && Files.isSameFile(background, index)) {
        throw new UsageException(
            "--background names the index that is being built; it must be another");
      }
    }
  }

  /** Returns some settings, but for those that an option sets. */
  IndexOptions applyTo(IndexOptions base) {
    IndexOptions options = weights.map(base::withCorrectionWeights).orElse(base);
    options = openVocabulary ? options.withOpenVocabulary(true) : options;
    if (background == null) {
      return options;
    }
    return background.equals(NONE)
        ? options.withoutBackground()
        : options.withBackground(background);
  }
}

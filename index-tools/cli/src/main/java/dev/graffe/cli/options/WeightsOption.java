package dev.graffe.cli.options;

import dev.graffe.CorrectionWeights;
import dev.graffe.cli.input.lines.BadRowException;
import dev.graffe.cli.input.lines.Inputs;
import dev.graffe.cli.process.Arguments;
import dev.graffe.cli.process.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --correction-weights} option. A built-in name wins over a file of that name. */
public final class WeightsOption {
  @Option(
      names = "--correction-weights",
      paramLabel = "NAME|FILE",
      description =
          "The weights by which 'correct' decides: a file from 'graffe fit', default, or plain.")
  private @Nullable String weights;

  boolean isGiven() {
    return weights != null;
  }

  /** Returns the weights, if the option names any. */
  public Optional<CorrectionWeights> load(Inputs inputs) throws IOException {
    if (weights == null) {
      return Optional.empty();
    }
    return Optional.of(
        switch (weights) {
          case "default" -> CorrectionWeights.defaults();
          case "plain" -> CorrectionWeights.plain();
          default -> read(Arguments.path(weights), inputs);
        });
  }

  private static CorrectionWeights read(Path file, Inputs inputs) throws IOException {
    if (!file.equals(Inputs.STANDARD_INPUT) && !Files.exists(file)) {
      throw new UsageException(
          "--correction-weights '" + file + "' is not a file, nor default or plain");
    }
    try {
      return CorrectionWeights.parse(inputs.text(file));
    } catch (BadRowException e) {
      throw new IOException(
          e.getMessage() + " (for weights, --encoding is no help: save them as UTF-8)", e);
    } catch (IllegalArgumentException e) {
      throw new IOException(file + ": " + e.getMessage(), e);
    }
  }
}

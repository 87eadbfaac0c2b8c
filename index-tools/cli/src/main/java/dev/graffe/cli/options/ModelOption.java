package dev.graffe.cli.options;

import dev.graffe.cli.input.lines.BadRowException;
import dev.graffe.cli.input.lines.Inputs;
import dev.graffe.cli.process.Arguments;
import dev.graffe.cli.process.UsageException;
import dev.graffe.model.ErrorModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import org.apache.lucene.util.IOSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * The {@code --model} and {@code --keyboard} options. A built-in name wins over a file of that
 * name.
 */
public final class ModelOption {
  @Option(
      names = "--model",
      paramLabel = "NAME|FILE",
      completionCandidates = Names.class,
      description = "The error model: a file, or one of ${COMPLETION-CANDIDATES}.")
  private @Nullable String model;

  @Mixin private KeyboardOption keyboards = new KeyboardOption();

  /** The built-in models, for the help. */
  public static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return ErrorModel.names().iterator();
    }
  }

  /** Returns whether either option was given. */
  public boolean isGiven() {
    return model != null || !keyboards.isEmpty();
  }

  /** Returns the model, if the options name one or give the usual one other keyboards. */
  public Optional<ErrorModel> load(Inputs inputs, IOSupplier<ErrorModel> usual) throws IOException {
    if (!isGiven()) {
      return Optional.empty();
    }
    return Optional.of(
        keyboards.applyTo(model == null ? usual.get() : read("--model", model, inputs)));
  }

  /** Returns the built-in model or the model file that an option names. */
  public static ErrorModel read(String option, String model, Inputs inputs) throws IOException {
    if (ErrorModel.names().contains(model)) {
      return ErrorModel.named(model);
    }
    Path file = Arguments.path(model);
    if (!file.equals(Inputs.STANDARD_INPUT) && !Files.exists(file)) {
      throw new UsageException(
          option
              + " '"
              + model
              + "' is not a file, nor one of "
              + String.join(", ", ErrorModel.names()));
    }
    try {
      return ErrorModel.parse(inputs.text(file));
    } catch (BadRowException e) {
      throw new IOException(
          e.getMessage() + " (for a model, --encoding is no help: save it as UTF-8)", e);
    } catch (IllegalArgumentException e) {
      throw new IOException(model + ": " + e.getMessage(), e);
    }
  }
}

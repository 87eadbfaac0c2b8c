package dev.graffe.cli.options;

import dev.graffe.model.ErrorModel;
import dev.graffe.model.Keyboard;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The {@code --keyboard} option. */
public final class KeyboardOption {
  @Option(
      names = "--keyboard",
      paramLabel = "NAME|ROWS",
      description =
          "In place of the model's keyboards: qwerty, qwertz, azerty, jcuken, or rows from the"
              + " top as ROW,ROW,... May be repeated.")
  private List<Keyboard> keyboards = new ArrayList<>();

  /** Returns the keyboard of a name, or of rows with commas between them. */
  public static Keyboard parse(String value) {
    try {
      return value.contains(",") ? Keyboard.ofRows(value.split(",", -1)) : Keyboard.named(value);
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  boolean isEmpty() {
    return keyboards.isEmpty();
  }

  /** Returns the model with these keyboards, or unchanged if none was given. */
  public ErrorModel applyTo(ErrorModel model) {
    return isEmpty() ? model : model.withKeyboards(keyboards.toArray(Keyboard[]::new));
  }
}

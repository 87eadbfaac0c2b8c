package dev.graffe.cli.evaluate;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The two percentages that a run must reach. What they bound depends on the task. */
record Requirement(double first, double second) {
  /** Says why an accuracy, unrounded, is below the floors for first and among five, if it is. */
  Optional<String> shortfall(Accuracy accuracy) {
    return accuracy.first() >= first && accuracy.top5() >= second
        ? Optional.empty()
        : say("accuracy is %.3f first and %.3f among five", accuracy.first(), accuracy.top5());
  }

  /**
   * Says why repairs, unrounded, miss the floor for fixed or the ceiling for damaged, if they do.
   */
  Optional<String> shortfall(Repairs repairs) {
    return repairs.fixedShare() >= first && repairs.damagedShare() <= second
        ? Optional.empty()
        : say("%.3f%% are fixed and %.3f%% damaged", repairs.fixedShare(), repairs.damagedShare());
  }

  private Optional<String> say(String format, double one, double other) {
    return Optional.of(
        String.format(Locale.ROOT, format, one, other)
            + ", but --require asks for "
            + first
            + " and "
            + second);
  }

  /** Reads two percentages, as in {@code 88.5,97}. */
  static final class Converter implements ITypeConverter<Requirement> {
    private static final String PERCENTAGE = "(100(?:\\.0+)?|\\d{1,2}(?:\\.\\d+)?)";

    @Override
    public Requirement convert(String value) {
      Matcher both = Pattern.compile(PERCENTAGE + "," + PERCENTAGE).matcher(value);
      if (!both.matches()) {
        throw new TypeConversionException("'" + value + "' is not two percentages, as in 88.5,97");
      }
      return new Requirement(Double.parseDouble(both.group(1)), Double.parseDouble(both.group(2)));
    }
  }
}

package dev.graffe.cli.evaluate;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/**
 * The two percentages of {@code --require}: floors for top-1 and top-5 accuracy or, for correction,
 * a floor for fixed and a ceiling for damaged.
 */
record AccuracyGate(double first, double second) {
  /** Says why an accuracy, unrounded, is below the floors for first and among five, if it is. */
  Optional<String> shortfall(Accuracy accuracy) {
    return accuracy.first() >= first && accuracy.top5() >= second
        ? Optional.empty()
        : say("accuracy is %.3f first and %.3f among five", accuracy.first(), accuracy.top5());
  }

  /**
   * Says why a run, unrounded, misses the floor for fixed or the ceiling for damaged, if it does.
   */
  Optional<String> shortfall(CorrectionEvaluation evaluation) {
    return evaluation.fixedShare() >= first && evaluation.damagedShare() <= second
        ? Optional.empty()
        : say(
            "%.3f%% are fixed and %.3f%% damaged",
            evaluation.fixedShare(), evaluation.damagedShare());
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
  static final class Converter implements ITypeConverter<AccuracyGate> {
    private static final String PERCENTAGE = "(100(?:\\.0+)?|\\d{1,2}(?:\\.\\d+)?)";

    @Override
    public AccuracyGate convert(String value) {
      Matcher both = Pattern.compile(PERCENTAGE + "," + PERCENTAGE).matcher(value);
      if (!both.matches()) {
        throw new TypeConversionException("'" + value + "' is not two percentages, as in 88.5,97");
      }
      return new AccuracyGate(Double.parseDouble(both.group(1)), Double.parseDouble(both.group(2)));
    }
  }
}

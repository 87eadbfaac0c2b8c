package dev.graffe.cli.evaluate;

import static java.util.Objects.requireNonNull;

import dev.graffe.cli.process.UsageException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The floors and ceilings of {@code --require}. */
record AccuracyGate(Map<Measure, Double> bounds) {
  static final AccuracyGate OPEN = new AccuracyGate(Map.of());

  private static final Pattern BOUND =
      Pattern.compile("(?:(\\w+)=)?(100(?:\\.0+)?|\\d{1,2}(?:\\.\\d+)?)");

  /**
   * Reads two percentages for a task's first two measures, as in {@code 88.5,97}, and named ones
   * after them or in their place, as in {@code empty=0.5}.
   */
  static AccuracyGate parse(String text, Task task) {
    List<String> keys = task.measures().stream().map(Measure::key).toList();
    Map<Measure, Double> bounds = new EnumMap<>(Measure.class);
    int unnamed = 0;
    for (String part : text.split(",", -1)) {
      Matcher bound = BOUND.matcher(part);
      if (!bound.matches()) {
        throw malformed(text, keys);
      }
      String name = bound.group(1);
      int place = name == null ? unnamed++ : keys.indexOf(name.toLowerCase(Locale.ROOT));
      if (place < 0
          || unnamed > 2
          || bounds.put(task.measures().get(place), Double.valueOf(bound.group(2))) != null) {
        throw malformed(text, keys);
      }
    }
    if (unnamed == 1) {
      throw malformed(text, keys);
    }
    return new AccuracyGate(bounds);
  }

  private static UsageException malformed(String text, List<String> keys) {
    return new UsageException(
        "--require: '%s' is not two percentages, as in 88.5,97, or named ones, as in %s=88.5;"
                .formatted(text, keys.get(0))
            + " this task has "
            + String.join(", ", keys));
  }

  /** Returns a sentence for each bound that is missed. */
  List<String> shortfalls(Evaluation evaluation) {
    List<String> shortfalls = new ArrayList<>();
    bounds.forEach(
        (measure, bound) -> {
          double value = requireNonNull(evaluation.percentages().get(measure));
          if (measure.countsFailures() ? value > bound : value < bound) {
            shortfalls.add(
                String.format(
                    Locale.ROOT,
                    "%s is %.3f%%, but --require asks for at %s %s",
                    measure.key(),
                    value,
                    measure.countsFailures() ? "most" : "least",
                    bound));
          }
        });
    return shortfalls;
  }
}

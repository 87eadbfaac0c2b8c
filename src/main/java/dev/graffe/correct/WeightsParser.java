package dev.graffe.correct;

import dev.graffe.text.Folding;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the text of {@link Weights}. */
final class WeightsParser {
  private static final double LARGEST = 1000;
  private static final Pattern SPACES = Pattern.compile("\\h+");

  private final Map<Domain, double[]> byDomain = new TreeMap<>();
  private boolean started;
  private final Set<Feature> given = EnumSet.noneOf(Feature.class);
  private double @Nullable [] current;

  private WeightsParser() {}

  static Map<Domain, double[]> parse(String text) {
    WeightsParser parser = new WeightsParser();
    int number = 0;
    for (String line : text.replace("\ufeff", "").lines().toList()) {
      number++;
      int comment = line.indexOf('#');
      String statement = Folding.strip(comment < 0 ? line : line.substring(0, comment));
      try {
        if (!statement.isEmpty()) {
          parser.read(statement);
        }
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException("line " + number + ": " + e.getMessage(), e);
      }
    }
    if (!parser.started) {
      throw new IllegalArgumentException("there are no weights: the text is empty");
    }
    return parser.byDomain;
  }

  private void read(String statement) {
    String[] words = SPACES.split(statement, -1);
    if (!started) {
      require(
          Weights.HEADER.equals(String.join(" ", words)),
          words[0].equals("graffe-weights")
              ? "these weights need a newer Graffe"
              : "correction weights start with \"" + Weights.HEADER + '"');
      started = true;
    } else if (statement.startsWith("[")) {
      Domain domain = named(statement, "domain", Domain.values(), each -> "[" + each.label() + "]");
      current = Weights.plain(domain);
      given.clear();
      require(byDomain.put(domain, current) == null, statement + " is given twice");
    } else if (current == null) {
      throw new IllegalArgumentException("a weight must follow a domain, such as [background]");
    } else {
      require(words.length == 2, "expected a feature and its weight");
      Feature feature = named(words[0], "feature", Feature.values(), Feature::label);
      require(given.add(feature), words[0] + " is given twice");
      current[feature.index()] = number(words[1]);
    }
  }

  private static <T> T named(String name, String kind, T[] all, Function<T, String> label) {
    for (T each : all) {
      if (label.apply(each).equals(name)) {
        return each;
      }
    }
    throw new IllegalArgumentException(
        "there is no %s \"%.40s\": choose from %s"
            .formatted(kind, name, String.join(", ", Arrays.stream(all).map(label).toList())));
  }

  private static double number(String text) {
    String rule = "a weight is a number from -1000 to 1000, with a decimal point, not ";
    try {
      double weight = new BigDecimal(text).doubleValue();
      require(Math.abs(weight) <= LARGEST, rule.concat(text));
      return weight;
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(rule.concat(text), e);
    }
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}

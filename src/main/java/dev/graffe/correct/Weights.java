package dev.graffe.correct;

import dev.graffe.text.Folding;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The weight of each {@link Feature} in some {@link Domain domains}. Immutable. Its text is
 *
 * <pre>
 * graffe-weights 1
 * [domain]
 * feature weight
 * </pre>
 *
 * <p>A domain that it lacks has the built-in weights, and a feature that a domain lacks has its
 * plain weight.
 */
public final class Weights {
  /** The built-in weights, since it has none of its own. */
  public static final Weights DEFAULT = new Weights(Map.of());

  private static final String HEADER = "graffe-weights 1";
  private static final double LARGEST = 1000;

  private final Map<Domain, double[]> byDomain;

  private Weights(Map<Domain, double[]> byDomain) {
    this.byDomain = byDomain;
  }

  /** Loaded on first use. */
  private static final class BuiltIn {
    static final Weights WEIGHTS = load();

    private static Weights load() {
      try (InputStream in = Weights.class.getResourceAsStream("default.weights")) {
        return parse(new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** Returns the weights of a plain noisy channel, which were fitted to nothing. */
  public static Weights plain() {
    Weights weights = DEFAULT;
    for (Domain domain : Domain.values()) {
      weights = weights.with(domain, plain(domain));
    }
    return weights;
  }

  private static double[] plain(Domain domain) {
    return Arrays.stream(Feature.values())
        .mapToDouble(feature -> feature == Feature.LEAN ? domain.lean : feature.plain)
        .toArray();
  }

  /** Returns a domain's weights, by {@link Feature#index}. The caller must not change them. */
  public double[] of(Domain domain) {
    double[] own = byDomain.get(domain);
    return own != null ? own : Objects.requireNonNull(BuiltIn.WEIGHTS.byDomain.get(domain));
  }

  /** Returns these with other weights for one domain, rounded as the text has them. */
  public Weights with(Domain domain, double[] weights) {
    Map<Domain, double[]> changed = new TreeMap<>(byDomain);
    changed.put(
        domain, Arrays.stream(weights).map(weight -> Math.round(weight * 1000) / 1000.0).toArray());
    return new Weights(changed);
  }

  /** Returns the text that {@link #parse} reads. */
  public String toText() {
    StringBuilder text = new StringBuilder(HEADER).append('\n');
    byDomain.forEach(
        (domain, weights) -> {
          text.append("\n[").append(domain.label()).append("]\n");
          for (Feature feature : Feature.values()) {
            text.append(feature.label())
                .append(' ')
                .append(
                    BigDecimal.valueOf(weights[feature.index()])
                        .stripTrailingZeros()
                        .toPlainString())
                .append('\n');
          }
        });
    return text.toString();
  }

  /**
   * Reads weights. Blank lines are passed over, and so is all after a {@code #}.
   *
   * @throws IllegalArgumentException if a line is malformed; the message has its number
   */
  public static Weights parse(String text) {
    Parser parser = new Parser();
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
    return new Weights(parser.byDomain);
  }

  private static final class Parser {
    private static final Pattern SPACES = Pattern.compile("\\h+");

    final Map<Domain, double[]> byDomain = new TreeMap<>();
    boolean started;
    private final Set<Feature> given = EnumSet.noneOf(Feature.class);
    private double @Nullable [] current;

    void read(String statement) {
      String[] words = SPACES.split(statement, -1);
      if (!started) {
        require(
            HEADER.equals(String.join(" ", words)),
            words[0].equals("graffe-weights")
                ? "these weights need a newer Graffe"
                : "correction weights start with \"" + HEADER + '"');
        started = true;
      } else if (statement.startsWith("[")) {
        Domain domain =
            named(statement, "domain", Domain.values(), each -> "[" + each.label() + "]");
        current = plain(domain);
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
}

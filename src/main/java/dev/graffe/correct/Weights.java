package dev.graffe.correct;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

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

  static final String HEADER = "graffe-weights 1";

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

  static double[] plain(Domain domain) {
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
    return new Weights(WeightsParser.parse(text));
  }
}

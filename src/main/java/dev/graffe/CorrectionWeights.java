package dev.graffe;

import dev.graffe.correct.Weights;
import org.jspecify.annotations.Nullable;

/**
 * The weights by which {@link FuzzyIndex#correct} decides whether to change a text, and how sure it
 * is. They are fitted to labelled texts by a {@link CorrectionFitter}. Immutable.
 *
 * <p>There is a set of weights for prose, and one each for queries with a background, on content
 * without one, on a closed word list and on an open vocabulary. Where these have no set of their
 * own, the built-in one applies.
 */
public final class CorrectionWeights {
  private static final CorrectionWeights DEFAULTS = new CorrectionWeights(Weights.DEFAULT);

  final Weights weights;

  CorrectionWeights(Weights weights) {
    this.weights = weights;
  }

  /** Returns the built-in weights, which later releases may improve. */
  public static CorrectionWeights defaults() {
    return DEFAULTS;
  }

  /**
   * Returns the weights of a plain noisy channel, which were fitted to nothing. A fit that starts
   * from them owes nothing to other data.
   */
  public static CorrectionWeights plain() {
    return new CorrectionWeights(Weights.plain());
  }

  /**
   * Reads the text that {@link #toText} writes.
   *
   * @throws IllegalArgumentException if it is malformed; the message has the line's number
   */
  public static CorrectionWeights parse(String text) {
    return new CorrectionWeights(Weights.parse(text));
  }

  /** Returns the weights as text, one feature a line. */
  public String toText() {
    return weights.toText();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CorrectionWeights that && toText().equals(that.toText());
  }

  @Override
  public int hashCode() {
    return toText().hashCode();
  }
}

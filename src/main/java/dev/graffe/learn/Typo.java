package dev.graffe.learn;

/**
 * A typed word, and what the index took it for.
 *
 * @param typed the key of the typed word
 * @param intended the key of its correction
 * @param logPrior the log probability of the correction
 * @param confident whether the correction is sure enough to learn from
 */
public record Typo(String typed, String intended, double logPrior, boolean confident) {
  private static final int STEM = 5;

  /** Returns the start of the intended word, which its other forms mostly share. */
  String stem() {
    return intended.substring(0, Math.min(STEM, intended.length()));
  }
}

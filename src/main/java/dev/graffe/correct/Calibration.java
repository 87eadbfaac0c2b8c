package dev.graffe.correct;

import dev.graffe.text.Folding;

/**
 * Turns the probability of a changed reading that is returned into its confidence. This is Platt's
 * scaling, with one bend and a shift for some kinds of change.
 */
final class Calibration {
  /** The log odds at which the line bends. */
  private static final double BEND = 1.5;

  private Calibration() {}

  /** Returns the features of a reading of a text, whose score is the log odds of its confidence. */
  static Features of(String text, Corrector.Reading reading) {
    double logOdds = LogOdds.of(reading.confidence());
    return new Features()
        .add(Feature.CONFIDENCE_SLOPE, logOdds)
        .add(Feature.CONFIDENCE_TOP, Math.max(0, logOdds - BEND))
        .add(Feature.CONFIDENCE_SHIFT, 1)
        .add(Feature.CONFIDENCE_SPACES, changesOnly(" ", text, reading))
        .add(Feature.CONFIDENCE_APOSTROPHES, changesOnly("'", text, reading));
  }

  private static boolean changesOnly(String sign, String text, Corrector.Reading reading) {
    return reading.replacements().stream()
        .allMatch(
            change ->
                Folding.form(text.substring(change.start(), change.end()))
                    .replace(sign, "")
                    .equals(Folding.form(change.text()).replace(sign, "")));
  }
}

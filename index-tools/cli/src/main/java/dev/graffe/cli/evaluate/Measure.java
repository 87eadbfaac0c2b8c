package dev.graffe.cli.evaluate;

import java.util.Locale;

/** A percentage that {@code --require} can bound. */
enum Measure {
  FIRST,
  TOP5,
  HIT,
  NDCG,
  EMPTY,
  FIXED,
  DAMAGED,
  CALIBRATION;

  /** Returns its name in {@code --require} and in JSON. */
  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Tells whether less is better, so that its bound is a ceiling and not a floor. */
  boolean countsFailures() {
    return this == EMPTY || this == DAMAGED || this == CALIBRATION;
  }
}

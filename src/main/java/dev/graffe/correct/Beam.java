package dev.graffe.correct;

import dev.graffe.words.Suggester;

/**
 * Limits the search for hypotheses. It prices them by a plain noisy channel, in nats, and drops
 * those far above the cheapest. The fitted weights play no part, so a text has the same lattice
 * under any weights. These limits were set by what they cost in time and in accuracy.
 */
final class Beam {
  /** How far above the cheapest a hypothesis may lie, since its neighbours may speak for it. */
  static final double WIDTH = 4;

  /** How much a log prior counts beside the channel. */
  static final double PRIOR = 0.8;

  static final double SPACE = 3;
  static final double TYPO = 1;

  private Beam() {}

  static double price(double logPrior, double channel) {
    return (channel == 0 ? 0 : TYPO + channel) - PRIOR * logPrior;
  }

  /** An unknown word is dearer, and so more is sought for it, the less likely it is to be right. */
  static double priceOfUnknown(double letterCost, Domain domain) {
    return PRIOR * letterCost
        + switch (domain) {
          case OPEN -> 0;
          case BACKGROUND, CONTENT, PROSE -> 12;
          case LIST -> 28;
        };
  }

  /** Returns which of a source's words are worth finding, given the highest price of use. */
  static Suggester.Cutoff cutoff(double limit, Lexicon.Source source) {
    return new Suggester.Cutoff(
        WIDTH, channel -> (TYPO + channel - limit) / PRIOR - source.logShare());
  }

  /** Returns how much rarer than a known typed word, in nats, its replacement may be. */
  static double rarer(Domain domain) {
    return domain == Domain.OPEN ? 0 : 2;
  }
}

package dev.graffe.match;

import dev.graffe.text.Letters;
import dev.graffe.text.SearchTerm;

/**
 * A name as a vector of letter trigrams. They run across spaces and punctuation, so <i>KX-TG93</i>
 * and <i>KXTG93</i> have the same ones. Each weighs as the terms that it lies in.
 */
final class Trigrams {
  private static final int LETTER_BITS = 21;
  private static final long THREE_LETTERS = (1L << (3 * LETTER_BITS)) - 1;

  /** Open addressing; a trigram is never 0, which marks a free slot. */
  private final long[] trigrams;

  private final double[] weights;
  private double squares;

  Trigrams(WeightedName name) {
    int letters = 2;
    for (int i = 0; i < name.size(); i++) {
      letters += name.key(i).length();
    }
    trigrams = new long[4 * Integer.highestOneBit(letters)];
    weights = new double[trigrams.length];
    long window = ((long) ' ' << LETTER_BITS) | ' ';
    double beforeLast = 0;
    double last = 0;
    for (int i = 0; i <= name.size(); i++) {
      String key = i == name.size() ? " " : name.key(i);
      double weight = i == name.size() ? 0 : Math.pow(name.weights[i], MatchWeights.TRIGRAM_POWER);
      // Bigrams overlap, so each gives only its first letter.
      boolean bigram = i < name.size() && name.terms.get(i).kind() == SearchTerm.Kind.BIGRAM;
      for (int letter : Letters.of(bigram ? key.substring(0, key.offsetByCodePoints(0, 1)) : key)) {
        window = ((window << LETTER_BITS) | letter) & THREE_LETTERS;
        add(window, (beforeLast + last + weight) / 3);
        beforeLast = last;
        last = weight;
      }
    }
  }

  private void add(long trigram, double weight) {
    int slot = slot(trigram);
    double before = weights[slot];
    trigrams[slot] = trigram;
    weights[slot] = Math.max(before, weight);
    squares += weights[slot] * weights[slot] - before * before;
  }

  private int slot(long trigram) {
    int mask = trigrams.length - 1;
    int slot = (int) ((trigram * 0x9e3779b97f4a7c15L) >>> 40) & mask;
    while (trigrams[slot] != 0 && trigrams[slot] != trigram) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  /** Returns the geometric mean of the shares of this query and of a name that both have. */
  double overlap(Trigrams name) {
    double ofQuery = 0;
    double ofName = 0;
    for (int slot = 0; slot < trigrams.length; slot++) {
      double other = trigrams[slot] == 0 ? 0 : name.weights[name.slot(trigrams[slot])];
      ofQuery += other > 0 ? weights[slot] * weights[slot] : 0;
      ofName += other * other;
    }
    return ofQuery == 0 ? 0 : Math.sqrt(ofQuery / squares * ofName / name.squares);
  }
}

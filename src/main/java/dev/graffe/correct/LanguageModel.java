package dev.graffe.correct;

import dev.graffe.dictionary.Word;
import dev.graffe.store.WordPairs;
import dev.graffe.trie.Level;
import dev.graffe.words.Vocabulary;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A bigram model. A word's probability after another is its share of the pairs that start with that
 * one, interpolated with its share of all words. Serves one query.
 *
 * <p>Loaded pairs have a scale of their own, which is taken from the ratio of the two totals, and
 * are cut off. So a pair that they lack is not unseen but rarer than the cutoff, which says much
 * about two common words and nothing about two rare ones.
 */
final class LanguageModel {

  /** A table with fewer pairs is taken to be whole, whatever its least count. */
  private static final int SMALL_TABLE = 1000;

  /** The share of all pairs that a loaded table is taken to cover. */
  private static final double COVERED = 0.7;

  /** The interpolation weight of the unigram. */
  private static final double BACKOFF = 0.3;

  /** The count of a pair that a loaded table lacks, as a share of the table's cutoff. */
  private static final double BELOW_CUTOFF = 0.25;

  /**
   * The least share of its probability that an unseen pair keeps, as weights need not be counts.
   */
  private static final double LEAST_UNSEEN = 0.02;

  /** A word this many times commoner than a table's cutoff should start some of its pairs. */
  private static final double COMMON = 10;

  private final double logTotal;
  private final @Nullable WordPairs pairs;
  private final double scale;
  private final double cutoff;

  private LanguageModel(double logTotal, @Nullable WordPairs pairs, double scale, double cutoff) {
    this.logTotal = logTotal;
    this.pairs = pairs;
    this.scale = scale;
    this.cutoff = cutoff;
  }

  static LanguageModel of(Vocabulary vocabulary) throws IOException {
    double logTotal = vocabulary.logTotal();
    WordPairs pairs = vocabulary.pairs();
    if (pairs == null) {
      return new LanguageModel(logTotal, null, 1, 0);
    }
    double scale = Math.exp(pairs.total().logWeight() - logTotal) / COVERED;
    long cutoff =
        pairs.total().count() < SMALL_TABLE ? Math.min(1, pairs.cutoff()) : pairs.cutoff();
    return new LanguageModel(logTotal, pairs, scale, (double) cutoff);
  }

  boolean hasPairs() {
    return pairs != null;
  }

  double logPrior(Word word) {
    return Level.logCount(word.count()) - logTotal;
  }

  /** Returns whether the index has two keys as a pair. */
  boolean knows(String first, String second) throws IOException {
    return pairs != null && pairs.of(first, second).isKnown();
  }

  /**
   * How two words in a row bear on each other.
   *
   * @param known whether the pair has a count
   * @param lift the logarithm of how much likelier the first makes the second. An absent pair of
   *     rare words has 0.
   */
  record Association(boolean known, double lift) {
    static final Association NONE = new Association(false, 0);
  }

  Association association(Word first, Word second) throws IOException {
    if (pairs == null) {
      return Association.NONE;
    }
    WordPairs.Counts counts = pairs.of(first.key(), second.key());
    // Ready tables tend to lack contractions altogether, so there absence says nothing.
    if (!counts.isKnown() && (first.key().indexOf('\'') >= 0 || second.key().indexOf('\'') >= 0)) {
      return Association.NONE;
    }
    double lift = logProbability(counts, first, second) - logPrior(second);
    return new Association(counts.isKnown(), counts.isKnown() ? lift : lift - Math.log(BACKOFF));
  }

  private double logProbability(WordPairs.Counts counts, Word previous, Word word) {
    double alone = Math.exp(logPrior(word));
    double starts = Math.exp(Level.logCount(previous.count()));
    double ready;
    if (cutoff == 0) {
      double unseen = BACKOFF * alone;
      ready = Math.max(unseen * LEAST_UNSEEN, 1 / (1 / unseen + starts));
    } else if (counts.loaded() > 0) {
      ready = counts.loaded() / (scale * starts);
    } else {
      ready = 1 / (1 / (BACKOFF * alone) + scale * starts / (BELOW_CUTOFF * cutoff));
    }
    return Math.log(Math.min(1, ready + (1 - BACKOFF) * counts.own() / starts));
  }

  /**
   * Returns whether a loaded table lacks a common word altogether, as one of British English lacks
   * <i>behavior</i>.
   */
  boolean ignores(Word word) throws IOException {
    return pairs != null
        && cutoff > 1
        && scale * word.count() > COMMON * cutoff
        && !pairs.startsAny(word.key());
  }
}

package dev.graffe.correct;

import dev.graffe.store.WordPairs;
import dev.graffe.trie.Level;
import dev.graffe.trie.Word;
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
    double scale = Math.exp(pairs.total().logWeight() - logTotal) / CorrectionCosts.COVERED;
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
   * Returns the log probability of a hypothesis's word after another hypothesis's, or 0 if it has
   * none.
   */
  double logProbability(@Nullable Hypothesis before, Hypothesis hypothesis) throws IOException {
    Word word = hypothesis.word();
    Word previous = before == null ? null : before.word();
    if (word == null) {
      return 0;
    } else if (before == null || previous == null || pairs == null) {
      return logPrior(word);
    }
    WordPairs.Counts counts = pairs.of(before.key(), hypothesis.key());
    // Ready tables tend to lack contractions altogether, so there absence says nothing.
    boolean contraction = before.key().indexOf('\'') >= 0 || hypothesis.key().indexOf('\'') >= 0;
    return contraction && !counts.isKnown()
        ? logPrior(word)
        : logProbability(counts, previous, word);
  }

  /** Returns whether the first of two words makes the second clearly likelier. */
  boolean collocate(Word first, Word second) throws IOException {
    return pairs != null
        && logProbability(pairs.of(first.key(), second.key()), first, second)
            > logPrior(second) + CorrectionCosts.COLLOCATION;
  }

  private double logProbability(WordPairs.Counts counts, Word previous, Word word) {
    double alone = Math.exp(logPrior(word));
    double starts = Math.exp(Level.logCount(previous.count()));
    double ready;
    if (cutoff == 0) {
      double unseen = (1 - CorrectionCosts.OWN_SHARE) * alone;
      ready = Math.max(unseen * CorrectionCosts.LEAST_UNSEEN, 1 / (1 / unseen + starts));
    } else if (counts.loaded() > 0) {
      ready = counts.loaded() / (scale * starts);
    } else {
      ready =
          1
              / (1 / (CorrectionCosts.BACKOFF * alone)
                  + scale * starts / (CorrectionCosts.BELOW_CUTOFF * cutoff));
    }
    return Math.log(Math.min(1, ready + CorrectionCosts.OWN_SHARE * counts.own() / starts));
  }
}

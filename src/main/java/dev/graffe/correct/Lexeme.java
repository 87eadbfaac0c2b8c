package dev.graffe.correct;

import dev.graffe.dictionary.Word;
import org.jspecify.annotations.Nullable;

/**
 * A word as the index and its background know it together.
 *
 * @param word the word: the index's, if that has it
 * @param own the index's word or, failing that, the index's commonest other form of it
 * @param general the background's word
 * @param logPrior its log probability under the mixture of the two
 */
record Lexeme(Word word, @Nullable Word own, @Nullable Word general, double logPrior) {
  String key() {
    return word.key();
  }

  /** Returns whether the index has this very word. */
  boolean isInIndex() {
    return own != null && own.key().equals(word.key());
  }

  /** Returns whether only the content vouches for it, which may have typos of its own. */
  boolean isDoubtful() {
    return general == null && !word.listed();
  }

  /**
   * Returns how many times commoner it is in the content than another word. Weights may be
   * anything, so they count only where it also has more uses, or the background has it and not the
   * other.
   */
  double timesCommonerThan(Lexeme other) {
    double uses = (double) word.uses() / other.word.uses();
    boolean vouched = uses > 1 || (general != null && other.general == null);
    return vouched && isInIndex()
        ? Math.max(uses, word.count() / Math.max(1.0, (double) other.word.count()))
        : uses;
  }
}

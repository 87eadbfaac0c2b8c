package dev.graffe.correct;

import dev.graffe.text.Letters;
import dev.graffe.words.TypedWord;
import java.io.IOException;
import java.util.Arrays;

/** Tells which unknown words may be made of known ones, and which endings are suffixes. */
final class WordFormation {
  private static final int LONGEST_SUFFIX = 4;

  /** How many different letters precede a suffix in the language's words. */
  private static final int SUFFIX_VARIETY = 14;

  private static final int SHORTEST_STEM = 4;

  /** The log prior of a word that others are derived from. */
  private static final double STEM = -13;

  private WordFormation() {}

  static boolean isSuffix(int[] ending, Lexicon lexicon) throws IOException {
    return ending.length <= LONGEST_SUFFIX
        && lexicon.general().vocabulary().predecessorVariety(ending) >= SUFFIX_VARIETY;
  }

  /** Returns whether a key is a word and a suffix of two letters or more, as <i>threader</i> is. */
  static boolean isDerived(int[] key, Lexicon lexicon) throws IOException {
    for (int cut = Math.max(SHORTEST_STEM, key.length - LONGEST_SUFFIX);
        cut < key.length - 1;
        cut++) {
      if (isSuffix(Arrays.copyOfRange(key, cut, key.length), lexicon)) {
        Lexeme stem = lexicon.findKey(Letters.text(key, 0, cut));
        if (stem != null && stem.logPrior() > STEM) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Returns whether a key is several words, with or without a linking s, in a language that joins
   * compounds.
   */
  static boolean isCompound(int[] key, Lexicon lexicon) throws IOException {
    if (!lexicon.joinsCompounds() || key.length > TypedWord.MAX_LETTERS) {
      return false;
    }
    boolean[] starts = new boolean[key.length + 2];
    starts[0] = true;
    for (int from = 0; from < key.length; from++) {
      for (int to = from + SHORTEST_STEM; starts[from] && to <= key.length; to++) {
        if (lexicon.findKey(Letters.text(key, from, to)) != null) {
          starts[to] = true;
          starts[to + 1] |= to + 1 < key.length && key[to] == 's';
        }
      }
    }
    return starts[key.length];
  }
}

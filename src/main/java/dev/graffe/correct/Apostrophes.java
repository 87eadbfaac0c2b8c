package dev.graffe.correct;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Words whose apostrophe was left out or misplaced. */
final class Apostrophes {
  /** The log prior above which a word is a pronoun or the like, whose 's is a verb. */
  private static final double FUNCTION_WORD = -7.5;

  private Apostrophes() {}

  /** No list has every <i>else's</i> and <i>l'homme</i>, but their parts are known or short. */
  static boolean isElision(String key, Lexicon lexicon) throws IOException {
    if (key.indexOf('\'') < 0) {
      return false;
    }
    for (String part : key.replace("n't", "'t").split("'", -1)) {
      if (part.length() > 2 && lexicon.findKey(part) == null) {
        return false;
      }
    }
    return restore(key, lexicon) == null;
  }

  /** Returns the likeliest word that is a key's letters with an apostrophe near an end, if any. */
  static @Nullable Lexeme restore(String key, Lexicon lexicon) throws IOException {
    String bare = key.replace("'", "");
    Lexeme best = null;
    for (int at = 1;
        at < bare.length();
        at = at < 2 ? at + 1 : Math.max(at + 1, bare.length() - 2)) {
      Lexeme word = lexicon.findKey(bare.substring(0, at) + '\'' + bare.substring(at));
      best = word != null && (best == null || word.logPrior() > best.logPrior()) ? word : best;
    }
    return best;
  }

  /** Returns whether a word with an apostrophe is a contraction, and no possessive. */
  static boolean isContraction(Lexeme word, Lexicon lexicon) throws IOException {
    String key = word.key();
    if (!key.endsWith("'s")) {
      return true;
    }
    Lexeme stem = lexicon.findKey(key.substring(0, key.length() - 2));
    return stem != null && stem.logPrior() > FUNCTION_WORD;
  }
}

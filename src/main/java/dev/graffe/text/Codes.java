package dev.graffe.text;

/**
 * Where a word with digits or underscores may have a typo. In <i>pyhton3</i> and <i>pg_dumb</i> the
 * letters may be wrong, but the digits and underscores must be right. A word with only a few
 * letters between its digits is a code, and one that is nearly right names something else.
 */
public final class Codes {
  /** The shortest run of letters beside a digit that is taken for a word. */
  public static final int SHORTEST_WORD = 5;

  private Codes() {}

  /** Returns how many of a key's letters may have typos. Digits and symbols never count. */
  public static int correctableLetters(int[] key) {
    int shortest = Letters.hasDigit(key) ? SHORTEST_WORD : 0;
    int letters = 0;
    for (int at = 0, run = 0; at <= key.length; at++) {
      if (at == key.length || Character.isDigit(key[at])) {
        letters += run >= shortest ? run : 0;
        run = 0;
      } else if (!Tokens.isSymbol(key[at])) {
        run++;
      }
    }
    return letters;
  }

  /** Returns the digits and underscores of some letters, which a correction must keep. */
  public static String skeleton(int[] letters, int from, int to) {
    StringBuilder skeleton = new StringBuilder();
    for (int at = from; at < to; at++) {
      if (letters[at] == '_' || Character.isDigit(letters[at])) {
        skeleton.appendCodePoint(letters[at]);
      }
    }
    return skeleton.toString();
  }

  /** Returns the digits and underscores of a key. */
  public static String skeleton(String key) {
    int[] letters = Letters.of(key);
    return skeleton(letters, 0, letters.length);
  }
}

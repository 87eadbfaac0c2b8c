package dev.graffe.text;

import java.util.Arrays;

/** The letters of a spelling that its key does not show: those with accents, ß and the like. */
public final class Accents {
  private static final Accents NONE = new Accents(new int[0]);

  private final int[] sorted;

  private Accents(int[] sorted) {
    this.sorted = sorted;
  }

  /** Returns the accented letters of {@code spelling}. */
  public static Accents of(String spelling) {
    if (Folding.isAscii(spelling)) {
      return NONE;
    }
    String form = Folding.form(spelling);
    String key = Folding.key(spelling);
    if (form.equals(key)) {
      return NONE;
    }
    int[] letters = Letters.of(form);
    int count = 0;
    for (int letter : letters) {
      if (key.indexOf(letter) < 0 && !isItsOwnKey(letter) && !isKanaOrHangul(letter)) {
        letters[count++] = letter;
      }
    }
    Arrays.sort(letters, 0, count);
    return new Accents(Arrays.copyOf(letters, count));
  }

  /** Their keys differ from them, but leave nothing out. */
  private static boolean isKanaOrHangul(int letter) {
    Character.UnicodeScript script = Character.UnicodeScript.of(letter);
    return script == Character.UnicodeScript.KATAKANA || script == Character.UnicodeScript.HANGUL;
  }

  private static boolean isItsOwnKey(int letter) {
    String text = Character.toString(letter);
    return Folding.key(text).equals(text);
  }

  /** Returns how many of these letters {@code other} lacks. */
  public int notIn(Accents other) {
    int lacking = 0;
    int at = 0;
    for (int letter : sorted) {
      while (at < other.sorted.length && other.sorted[at] < letter) {
        at++;
      }
      if (at < other.sorted.length && other.sorted[at] == letter) {
        at++;
      } else {
        lacking++;
      }
    }
    return lacking;
  }
}

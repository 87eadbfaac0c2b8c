package dev.graffe.text;

/** Strings as arrays of code points, the unit in which edits are counted. */
public final class Letters {
  private Letters() {}

  /** Returns the code points of {@code text}. */
  public static int[] of(String text) {
    int[] letters = new int[text.codePointCount(0, text.length())];
    for (int i = 0, at = 0; i < letters.length; at += Character.charCount(letters[i++])) {
      letters[i] = text.codePointAt(at);
    }
    return letters;
  }

  /** Returns the string of some code points. */
  public static String text(int[] letters) {
    return text(letters, 0, letters.length);
  }

  /** Returns the string of the code points from {@code start} to {@code end}, exclusive. */
  public static String text(int[] letters, int start, int end) {
    return new String(letters, start, end - start);
  }

  /** Returns the first {@code length} letters, last one first. */
  public static int[] reversed(int[] letters, int length) {
    int[] reversed = new int[length];
    for (int i = 0; i < length; i++) {
      reversed[i] = letters[length - 1 - i];
    }
    return reversed;
  }

  /** Folds letters into a 16-bit set. */
  public static int set(int[] letters) {
    int set = 0;
    for (int letter : letters) {
      set |= 1 << (letter & 15);
    }
    return set;
  }

  /** Returns whether any letter is a digit, which makes a word a number or a code. */
  public static boolean hasDigit(int[] letters) {
    for (int letter : letters) {
      if (Character.isDigit(letter)) {
        return true;
      }
    }
    return false;
  }
}

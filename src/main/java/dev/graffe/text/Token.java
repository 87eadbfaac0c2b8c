package dev.graffe.text;

/**
 * A word within a text.
 *
 * @param start where it starts, in UTF-16 units
 * @param end where it ends, exclusive
 * @param key its {@linkplain Folding#key key}
 */
public record Token(int start, int end, String key) {
  static Token of(String text, int start, int end) {
    return new Token(start, end, Folding.key(text, start, end));
  }

  /** Returns the word as {@code text} spells it. */
  public String in(String text) {
    return text.substring(start, end);
  }

  /** Returns the number of letters in its key. */
  public int length() {
    return key.codePointCount(0, key.length());
  }

  /**
   * Returns where in the text the first letters of its key end. It never falls between a letter and
   * its accents, or inside a character that folds to several letters.
   */
  public int offset(String text, int letters) {
    if (letters <= 0 || letters >= length()) {
      return letters <= 0 ? start : end;
    }
    if (end - start == key.length() && Folding.isAscii(in(text))) {
      return start + letters;
    }
    int at = start;
    while (at < end && (of(text, start, at).length() < letters || continuesLetter(text, at))) {
      at += Character.charCount(text.codePointAt(at));
    }
    return at;
  }

  private boolean continuesLetter(String text, int at) {
    int letter = text.codePointAt(at);
    int type = Character.getType(letter);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || of(text, start, at + Character.charCount(letter)).length()
            == of(text, start, at).length();
  }
}

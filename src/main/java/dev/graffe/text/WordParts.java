package dev.graffe.text;

import java.util.ArrayList;
import java.util.List;

/** Finds the parts inside one word: those of camelCase, and a name apart from its symbols. */
public final class WordParts {
  /** A word with more parts is a hash or the like, and stays whole. */
  private static final int MOST_PARTS = 8;

  private WordParts() {}

  /** Returns the parts of a word of a text, or none if it is all of a piece. */
  public static List<Token> of(String text, Token word) {
    List<Token> parts = null;
    int start = word.start();
    for (int at = start + 1; at < word.end(); at++) {
      if (startsPart(text, at, word.end())) {
        parts = parts == null ? new ArrayList<>() : parts;
        parts.add(Token.of(text, start, at));
        start = at;
      }
    }
    if (parts == null || parts.size() >= MOST_PARTS) {
      return List.of();
    }
    parts.add(Token.of(text, start, word.end()));
    return parts;
  }

  private static boolean startsPart(String text, int at, int end) {
    char before = text.charAt(at - 1);
    char letter = text.charAt(at);
    if (letter >= 'a' && letter <= 'z' && before >= 'A') {
      return false;
    } else if (Tokens.isSymbol(before) != Tokens.isSymbol(letter)) {
      return true;
    } else if (!Character.isUpperCase(letter)) {
      return false;
    }
    // After a capital or a digit, a part needs two small letters: XMLParser has two, and LEDs one.
    return Character.isLowerCase(before)
        || (at + 2 < end
            && Character.isLowerCase(text.charAt(at + 1))
            && Character.isLowerCase(text.charAt(at + 2)));
  }
}

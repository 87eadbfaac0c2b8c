package dev.graffe.text;

/**
 * A term of ranked search, and where it stands in a text.
 *
 * @param token its place and its key
 * @param word the word of the text that it comes from, which may have several terms
 * @param kind what it is made of
 */
public record SearchTerm(Token token, Token word, Kind kind) {
  /** What a term is made of. */
  public enum Kind {
    /** Letters, and any symbols of a name such as C++. */
    LETTERS,
    /** Digits, with any points, commas and slashes between them. */
    NUMBER,
    /** Two letters of a script without spaces, or the last one of a run. */
    BIGRAM
  }

  /** Returns its key. */
  public String key() {
    return token.key();
  }
}

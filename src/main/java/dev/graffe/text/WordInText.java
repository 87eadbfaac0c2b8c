package dev.graffe.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A word of a text that is to be corrected, and how it stands among the others.
 *
 * @param token where it is
 * @param fixed whether it belongs to a number, a code or an address, or is a symbol
 * @param linked whether it forms a pair with the word before
 * @param startsSentence whether a capital on it says nothing
 * @param chunk the text between the spaces around it, without outer punctuation
 */
public record WordInText(
    Token token, boolean fixed, boolean linked, boolean startsSentence, String chunk) {
  private static final String CODE_MARKS = "@#$%_\\=<>{}|~^`";
  private static final Pattern TITLE = Pattern.compile("[A-HJ-Z][b-df-hj-np-tv-xz]{0,2}|Prof");
  private static final String SENTENCE_ENDS = ".!?…:\n\r";

  /** Returns the words of a text. */
  public static List<WordInText> of(String text) {
    List<Token> tokens = Tokens.words(text);
    List<WordInText> words = new ArrayList<>(tokens.size());
    for (int first = 0, end; first < tokens.size(); first = end) {
      end = first + 1;
      while (end < tokens.size() && !Folding.hasSpace(between(text, tokens, end))) {
        end++;
      }
      String chunk = text.substring(tokens.get(first).start(), tokens.get(end - 1).end());
      boolean code = isCode(text, tokens.get(first).start(), tokens.get(end - 1).end());
      for (int i = first; i < end; i++) {
        Token token = tokens.get(i);
        boolean linked = i > 0 && Tokens.areNeighbours(text, tokens.get(i - 1), token);
        boolean starts =
            i == 0
                || (!linked
                    && hasAny(between(text, tokens, i), SENTENCE_ENDS)
                    && !followsTitle(text, tokens, i));
        words.add(new WordInText(token, code || !isWord(token.key()), linked, starts, chunk));
      }
    }
    return words;
  }

  /** Returns whether it is a number or code that stands alone, and no part of an address. */
  public boolean mayHaveTypos() {
    return chunk.length() == token.end() - token.start() && Letters.hasDigit(Letters.of(chunk));
  }

  /** Returns whether it is a word such as <i>pg_dump</i> or <i>python3</i> that stands alone. */
  public boolean isIdentifier(String text) {
    boolean marked = token.start() > 0 && isCode(text, token.start(), token.start());
    return chunk.length() == token.end() - token.start()
        && !marked
        && !Codes.skeleton(token.key()).isEmpty()
        && Codes.correctableLetters(Letters.of(token.key())) > 0;
  }

  /**
   * The full stop of an initial, or of a title such as <i>Mr.</i> or <i>Dr.</i>, ends no sentence.
   */
  private static boolean followsTitle(String text, List<Token> tokens, int second) {
    return between(text, tokens, second).equals(". ")
        && TITLE.matcher(tokens.get(second - 1).in(text)).matches();
  }

  private static String between(String text, List<Token> tokens, int second) {
    return text.substring(tokens.get(second - 1).end(), tokens.get(second).start());
  }

  private static boolean hasAny(String text, String marks) {
    for (int i = 0; i < text.length(); i++) {
      if (marks.indexOf(text.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** An address, a path, a handle or an identifier, or anything with a digit. */
  private static boolean isCode(String text, int start, int end) {
    int slashes = 0;
    for (int at = Math.max(0, start - 1); at < end; at++) {
      char c = text.charAt(at);
      boolean inside = at >= start;
      slashes += c == '/' ? (inside ? 1 : 2) : 0;
      if (CODE_MARKS.indexOf(c) >= 0
          || (inside && (c == '.' || c == ':' || Character.isDigit(c)))) {
        return true;
      }
    }
    return slashes > 1;
  }

  private static boolean isWord(String key) {
    return Character.isLetter(key.codePointAt(0))
        && !key.endsWith("+")
        && !Letters.hasDigit(Letters.of(key));
  }
}

package dev.graffe.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.util.ArrayUtil;

/**
 * A name or a query as completion sees it: the letters of its keys in one run, cut into parts at
 * spaces, hyphens, underscores and apostrophes. A name is also cut {@linkplain WordParts inside its
 * words}. Positions count those letters.
 *
 * <p>A typed word may match from any {@linkplain #starts start} up to its {@linkplain #reach
 * reach}, which passes the next gap and so forgives a missing space. The index holds exactly those
 * stretches, so a change here needs a new index format.
 */
public final class Phrase {
  /** The most letters that a match may span in text that is written without spaces. */
  public static final int UNSPACED_REACH = 16;

  private static final int REACH = 72;
  private static final int WORDS_FROM_START = 6;
  private static final int WORDS_ELSEWHERE = 2;

  /** What stands before a part. */
  public enum Gap {
    /** Nothing: the part goes on within a word. */
    NONE,
    /**
     * A hyphen, an underscore, an apostrophe or a change of script, which people leave out freely.
     */
    SOFT,
    /** A space or other punctuation. */
    SPACE,
    /** The start of the text, or a break between two numbers, which nothing may span. */
    WALL
  }

  /**
   * A run of letters between gaps.
   *
   * @param token where it stands in the text
   * @param from its first letter
   * @param to the letter after its last
   * @param gap what stands before it
   * @param unspaced whether a word may start at any of its letters
   */
  public record Part(Token token, int from, int to, Gap gap, boolean unspaced) {}

  private final String text;
  private final List<Part> parts;
  private int[] letters;
  private final boolean ascii;

  private int words;

  private Phrase(String text, boolean withWordParts) {
    this.text = text;
    this.ascii = Folding.isAscii(text);
    this.letters = new int[text.length()];
    List<Token> tokens = Tokens.words(text);
    this.parts = new ArrayList<>(tokens.size());
    boolean mayCut = !ascii || text.indexOf('\'') >= 0 || text.indexOf('_') >= 0;
    for (int i = 0; i < tokens.size(); i++) {
      if (mayCut) {
        Tokens.cut(text, tokens.get(i)).forEach(word -> addWord(word, withWordParts));
      } else {
        addWord(tokens.get(i), withWordParts);
      }
    }
    int length = parts.isEmpty() ? 0 : parts.get(parts.size() - 1).to();
    letters = length == letters.length ? letters : Arrays.copyOf(letters, length);
  }

  private void addWord(Token word, boolean withWordParts) {
    List<Token> inner = withWordParts ? WordParts.of(text, word) : List.of();
    if (inner.isEmpty()) {
      add(word, false);
    }
    for (int i = 0; i < inner.size(); i++) {
      add(inner.get(i), i > 0);
    }
  }

  /** Analyses one of an entry's names. */
  public static Phrase ofName(String name) {
    return new Phrase(name, true);
  }

  /** Analyses a query, in which capitals mean nothing. */
  public static Phrase ofQuery(String query) {
    return new Phrase(query, false);
  }

  private void add(Token token, boolean withinWord) {
    String key = token.key();
    if (key.isEmpty()) {
      return;
    }
    Part last = parts.isEmpty() ? null : parts.get(parts.size() - 1);
    int from = last == null ? 0 : last.to();
    Gap gap = last == null ? Gap.WALL : withinWord ? Gap.NONE : gap(last.token(), token);
    words += gap == Gap.NONE ? 0 : 1;
    letters = ArrayUtil.grow(letters, from + key.length());
    int to = from;
    for (int at = 0; at < key.length(); at += Character.charCount(letters[to++])) {
      letters[to] = key.codePointAt(at);
    }
    parts.add(new Part(token, from, to, gap, Tokens.isUnspaced(key.codePointAt(0))));
  }

  private Gap gap(Token before, Token after) {
    int width = after.start() - before.end();
    char between = text.charAt(after.start() - 1);
    if (width == 0
        || (width == 1
            && (between == '_'
                || Folding.isApostrophe(between)
                || Character.getType(between) == Character.DASH_PUNCTUATION))) {
      return Gap.SOFT;
    }
    boolean numbers =
        Character.isDigit(before.key().codePointBefore(before.key().length()))
            && Character.isDigit(after.key().codePointAt(0));
    return numbers ? Gap.WALL : Gap.SPACE;
  }

  /** Returns the text as given. */
  public String text() {
    return text;
  }

  /** Returns the letters of all parts. The caller must not change them. */
  public int[] letters() {
    return letters;
  }

  /** Returns the parts, in order. */
  public List<Part> parts() {
    return parts;
  }

  /** Returns the number of parts, where those within one word count as one. */
  public int words() {
    return words;
  }

  /** Returns whether the next part lies in the same word, with nothing between them. */
  public boolean endsWithinWord(int part) {
    return part + 1 < parts.size() && parts.get(part + 1).gap() == Gap.NONE;
  }

  /** Returns whether an apostrophe ties the next part to this one, in one word. */
  public boolean goesOn(int part) {
    int end = parts.get(part).token().end();
    return part + 1 < parts.size()
        && parts.get(part + 1).gap() == Gap.SOFT
        && Folding.isApostrophe(text.charAt(end));
  }

  /** Returns how many of a part's letters, from its first, a match may start at. */
  public int starts(int part) {
    return parts.get(part).unspaced() ? parts.get(part).to() - parts.get(part).from() : 1;
  }

  /** Returns how far a match may run that starts at a letter of a part. */
  public int reach(int part, int start) {
    int gapsLeft = (start == 0 ? WORDS_FROM_START : WORDS_ELSEWHERE) - 1;
    int at = part;
    while (endsWithinWord(at)
        || (at + 1 < parts.size() && parts.get(at + 1).gap() != Gap.WALL && gapsLeft-- > 0)) {
      at++;
    }
    return Math.min(
        parts.get(at).to(), start + (parts.get(part).unspaced() ? UNSPACED_REACH : REACH));
  }

  /** Returns the accented letters among those from the start of a part to a position. */
  public Accents accents(int firstPart, int to) {
    if (ascii) {
      return Accents.of("");
    }
    StringBuilder spelling = new StringBuilder();
    for (int i = firstPart; i < parts.size() && parts.get(i).from() < to; i++) {
      Part part = parts.get(i);
      if (!part.unspaced() && !Folding.isAscii(part.token().in(text))) {
        boolean whole = to >= part.to();
        spelling.append(text, part.token().start(), whole ? part.token().end() : offset(part, to));
      }
    }
    return Accents.of(spelling.toString());
  }

  /** Returns {@linkplain Token#offset where in the text} a position within a part lies. */
  public int offset(Part part, int position) {
    return position >= part.to()
        ? part.token().end()
        : part.token().offset(text, position - part.from());
  }
}

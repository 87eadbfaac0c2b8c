package dev.graffe.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;

/**
 * Cuts text into words. Boundaries are Unicode's, as Lucene's standard tokenizer finds them, and
 * also fall at the punctuation that Unicode lets stand inside a word, apostrophes and underscores
 * excepted. The symbols of names such as C++, C# and .NET belong to the word.
 */
public final class Tokens {
  /** The most letters that a stored word may have. */
  public static final int MAX_STORED_LETTERS = 255;

  private static final String INNER_PUNCTUATION = ".,:;";

  private Tokens() {}

  /** Returns the words of the text. A run of Chinese or Japanese letters is one word. */
  public static List<Token> words(String text) {
    List<Token> tokens = isPlain(text) ? splitPlain(text) : analyze(text);
    if (Folding.isAscii(text)) {
      return tokens;
    }
    List<Token> words = new ArrayList<>(tokens.size());
    for (int i = 0; i < tokens.size(); ) {
      Token first = tokens.get(i++);
      int end = first.end();
      while (i < tokens.size()
          && tokens.get(i).start() == end
          && end - first.start() < MAX_STORED_LETTERS
          && isUnspaced(text.codePointAt(first.start()))
          && isUnspaced(text.codePointAt(end))) {
        end = tokens.get(i++).end();
      }
      words.add(end == first.end() ? first : Token.of(text, first.start(), end));
    }
    return words;
  }

  /** Returns the {@linkplain Folding#form forms} of the words of a text. */
  public static List<String> forms(String text) {
    return words(text).stream().map(token -> Folding.form(token.in(text))).toList();
  }

  /** Returns whether a key can be stored as a word. */
  public static boolean isStorable(String key) {
    return !key.isEmpty() && key.codePointCount(0, key.length()) <= MAX_STORED_LETTERS;
  }

  /** Returns whether the letter belongs to a script whose words are written without spaces. */
  public static boolean isUnspaced(int letter) {
    boolean kana = letter >= 0x3040 && letter <= 0x30ff;
    boolean southeastAsian =
        (letter >= 0xe00 && letter <= 0xeff)
            || (letter >= 0x1000 && letter <= 0x109f)
            || (letter >= 0x1780 && letter <= 0x17ff);
    return kana
        || (southeastAsian && !Character.isDigit(letter))
        || (letter > 0x3000 && Character.isIdeographic(letter));
  }

  /** Returns whether only spaces and hyphens part two words, so that they form a pair. */
  public static boolean areNeighbours(String text, Token first, Token second) {
    for (int at = first.end(); at < second.start(); at++) {
      char between = text.charAt(at);
      if (between != '-' && Character.getType(between) != Character.SPACE_SEPARATOR) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns whether the text holds only Latin and Cyrillic letters, digits, and ASCII signs that
   * join no word.
   */
  static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean latinOrCyrillic = c < 0x250 || (c >= 0x400 && c < 0x482);
      if (c < 0x80 ? c == '\'' || c == '_' : !(latinOrCyrillic && Character.isLetterOrDigit(c))) {
        return false;
      }
    }
    return true;
  }

  /** Does what {@link #analyze} does, for plain text, without the tokenizer's set-up. */
  static List<Token> splitPlain(String text) {
    List<Token> tokens = new ArrayList<>(4);
    for (int start = 0; start < text.length(); ) {
      int end = start;
      while (end < text.length()
          && Character.isLetterOrDigit(text.charAt(end))
          && end - start < MAX_STORED_LETTERS) {
        end++;
      }
      addWithSymbols(tokens, text, start, end);
      start = Math.max(end, start + 1);
    }
    return tokens;
  }

  static List<Token> analyze(String text) {
    List<Token> tokens = new ArrayList<>();
    try (TokenStream stream = Boundaries.ANALYZER.tokenStream("", text)) {
      OffsetAttribute offsets = stream.addAttribute(OffsetAttribute.class);
      stream.reset();
      while (stream.incrementToken()) {
        int start = offsets.startOffset();
        for (int at = start; at < offsets.endOffset(); at++) {
          if (INNER_PUNCTUATION.indexOf(text.charAt(at)) >= 0) {
            addWithSymbols(tokens, text, start, at);
            start = at + 1;
          }
        }
        addWithSymbols(tokens, text, start, offsets.endOffset());
      }
      stream.end();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return tokens;
  }

  /** Adds a word without underscores at its ends, and with the symbols that are part of it. */
  private static void addWithSymbols(List<Token> tokens, String text, int from, int to) {
    int start = from;
    int end = to;
    while (start < end && text.charAt(start) == '_') {
      start++;
    }
    while (start < end && text.charAt(end - 1) == '_') {
      end--;
    }
    if (start < end) {
      add(tokens, text, start - leadingDot(text, start), end + trailingSymbols(text, end));
    }
  }

  private static int leadingDot(String text, int start) {
    boolean dot = start > 0 && text.charAt(start - 1) == '.' && isSpacedLetter(text.charAt(start));
    return dot
            && (start == 1
                || Folding.isSpace(text.charAt(start - 2))
                || text.charAt(start - 2) == '(')
        ? 1
        : 0;
  }

  /** A lone sign before a letter or a digit is an operator, as in <i>a+b</i> and <i>room#5</i>. */
  private static int trailingSymbols(String text, int end) {
    if (end == text.length() || !isSpacedLetter(text.charAt(end - 1))) {
      return 0;
    } else if (text.startsWith("++", end)) {
      return 2;
    }
    boolean sign = text.charAt(end) == '+' || text.charAt(end) == '#';
    return sign && (end + 1 == text.length() || !Character.isLetterOrDigit(text.charAt(end + 1)))
        ? 1
        : 0;
  }

  private static boolean isSpacedLetter(char letter) {
    return Character.isLetter(letter) && !isUnspaced(letter);
  }

  /** Returns whether a letter of a word is one of the symbols that a word may start or end with. */
  public static boolean isSymbol(int letter) {
    return letter == '+' || letter == '#' || letter == '.';
  }

  /** Returns a word cut at its apostrophes and underscores, without them. */
  public static List<Token> cut(String text, Token word) {
    if (word.key().indexOf('\'') < 0 && word.key().indexOf('_') < 0) {
      return List.of(word);
    }
    List<Token> pieces = new ArrayList<>();
    for (int start = word.start(), at = start; at <= word.end(); at++) {
      if (at == word.end() || text.charAt(at) == '_' || Folding.isApostrophe(text.charAt(at))) {
        add(pieces, text, start, at);
        start = at + 1;
      }
    }
    return pieces;
  }

  private static void add(List<Token> tokens, String text, int start, int end) {
    Token token = Token.of(text, start, end);
    if (!token.key().isEmpty()) {
      tokens.add(token);
    }
  }

  /** Loaded on first use, so that plain queries never pay for the tokenizer's tables. */
  private static final class Boundaries extends Analyzer {
    static final Analyzer ANALYZER = new Boundaries();

    @Override
    protected TokenStreamComponents createComponents(String field) {
      return new TokenStreamComponents(new StandardTokenizer());
    }
  }
}

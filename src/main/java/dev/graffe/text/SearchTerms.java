package dev.graffe.text;

import dev.graffe.text.SearchTerm.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Cuts text into the terms of ranked search. They are finer than {@linkplain Tokens words}: digits
 * stand apart from letters, so that <i>16gb</i> equals <i>16 GB</i>, and scripts without spaces
 * give overlapping pairs of letters. A number such as 3.5 or 1/2 is one term.
 *
 * <p>Terms are stored, so a change here needs a new index format.
 */
public final class SearchTerms {
  private static final String INSIDE_NUMBER = "./,";

  /** So few letters after an apostrophe are an ending, as in <i>men's</i>, and not a word. */
  private static final int LONGEST_ENDING = 2;

  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?");

  private final String text;
  private final List<SearchTerm> terms = new ArrayList<>();

  private SearchTerms(String text) {
    this.text = text;
  }

  /** Returns the terms of a text, in order. */
  public static List<SearchTerm> of(String text) {
    SearchTerms cutter = new SearchTerms(text);
    List<Token> words = Tokens.words(text);
    for (int i = 0; i < words.size(); ) {
      Token word = words.get(i++);
      while (i < words.size() && cutter.continuesNumber(word.end(), words.get(i).start())) {
        word = Token.of(text, word.start(), words.get(i++).end());
      }
      if (Tokens.isUnspaced(word.key().codePointAt(0))) {
        cutter.addBigrams(word);
      } else {
        cutter.addRuns(word);
      }
    }
    return cutter.terms;
  }

  /** Returns the terms of a query, which needs no term for the last letter of a run of bigrams. */
  public static List<SearchTerm> ofQuery(String text) {
    List<SearchTerm> terms = new ArrayList<>();
    for (SearchTerm term : of(text)) {
      if (term.kind() != Kind.BIGRAM
          || terms.isEmpty()
          || terms.get(terms.size() - 1).token().end() < term.token().end()) {
        terms.add(term);
      }
    }
    return terms;
  }

  private boolean continuesNumber(int end, int next) {
    return next == end + 1
        && INSIDE_NUMBER.indexOf(text.charAt(end)) >= 0
        && Character.isDigit(text.charAt(end - 1))
        && Character.isDigit(text.charAt(next));
  }

  private void addBigrams(Token word) {
    List<Integer> starts = new ArrayList<>();
    for (int at = word.start(); at < word.end(); at += Character.charCount(text.codePointAt(at))) {
      if (at == word.start() || !isMark(text.codePointAt(at))) {
        starts.add(at);
      }
    }
    for (int i = 0; i < starts.size(); i++) {
      int end = i + 2 < starts.size() ? starts.get(i + 2) : word.end();
      add(Token.of(text, starts.get(i), end), word, Kind.BIGRAM);
    }
  }

  private static boolean isMark(int letter) {
    boolean halfWidthVoicing = letter == 0xff9e || letter == 0xff9f;
    return halfWidthVoicing || Character.getType(letter) == Character.NON_SPACING_MARK;
  }

  private void addRuns(Token word) {
    for (int start = word.start(); start < word.end(); ) {
      boolean number = Character.isDigit(text.charAt(start));
      int end = number ? endOfNumber(start, word.end()) : endOfLetters(start, word.end());
      if (end > start) {
        Token run = end - start == word.end() - word.start() ? word : Token.of(text, start, end);
        String key = number ? plainNumber(run.key()) : run.key().replace("'", "");
        add(new Token(start, end, key), word, number ? Kind.NUMBER : Kind.LETTERS);
      }
      start = Math.max(end, start + 1);
    }
  }

  private int endOfNumber(int start, int limit) {
    int end = start;
    while (end < limit
        && (Character.isDigit(text.charAt(end))
            || (end + 1 < limit && continuesNumber(end, end + 1)))) {
      end++;
    }
    return end;
  }

  private int endOfLetters(int start, int limit) {
    for (int end = start; end < limit; end++) {
      char letter = text.charAt(end);
      if (letter == '_'
          || Character.isDigit(letter)
          || (Folding.isApostrophe(letter) && limit - end - 1 > LONGEST_ENDING)) {
        return end;
      }
    }
    return limit;
  }

  /** 10,000 is 10000, and 3,5 is 3.5. */
  private static String plainNumber(String key) {
    return key.indexOf(',') < 0
        ? key
        : key.replace(",", THOUSANDS.matcher(key).matches() ? "" : ".");
  }

  private void add(Token token, Token word, Kind kind) {
    if (Tokens.isStorable(token.key())) {
      terms.add(new SearchTerm(token, word, kind));
    }
  }

  /** Returns the further terms by which a term of an entry is found: the parts inside it. */
  public static List<Token> parts(String text, SearchTerm term) {
    List<Token> parts = term.kind() == Kind.LETTERS ? WordParts.of(text, term.token()) : List.of();
    if (parts.isEmpty()) {
      return List.of();
    }
    // Notepad++ is found by notepad, but C++ is not C.
    return parts.stream()
        .map(part -> new Token(part.start(), part.end(), part.key().replace("'", "")))
        .filter(part -> part.length() > 1 && !Tokens.isSymbol(part.key().charAt(0)))
        .toList();
  }
}

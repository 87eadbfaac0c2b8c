package dev.graffe.solr;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.search.QueryParsing;
import org.apache.solr.search.SyntaxError;
import org.apache.solr.spelling.Token;

/**
 * The words of a query that are to be checked, in order and without overlap. Solr's tokens say
 * where they stand, but may be stems, synonyms or shingles, so their spelling is the query's.
 *
 * @param text the query, with spaces in place of its local parameters
 * @param tokens a token for each word, whose term is the word in some case
 */
@SuppressWarnings("deprecation") // Solr spell checks with its deprecated Token.
record QueryWords(String text, List<Token> tokens) {
  /** The library's limits. Words beyond them go unchecked, so that the search still runs. */
  private static final int MOST_WORDS = 256;

  private static final int MOST_LETTERS = 63;

  static QueryWords of(String query, Collection<Token> tokens, Analyzer analyzer, String field)
      throws IOException {
    int first = endOfLocalParams(query);
    List<Token> all = new ArrayList<>();
    for (Token token : tokens) {
      if (token.startOffset() >= first && token.endOffset() <= query.length()) {
        String typed = query.substring(token.startOffset(), token.endOffset());
        if (typed.codePoints().allMatch(Character::isLetterOrDigit)) {
          all.add(spelt(query, token, token.startOffset(), token.endOffset()));
        } else {
          addParts(query, token, analyzer.tokenStream(field, typed), all);
        }
      }
    }
    all.sort(Comparator.comparingInt(Token::startOffset).thenComparingInt(Token::endOffset));
    List<Token> words = new ArrayList<>();
    int end = 0;
    for (Token word : all) {
      int letters = Character.codePointCount(word, 0, word.length());
      if (word.startOffset() >= end
          && letters > 0
          && letters <= MOST_LETTERS
          && words.size() < MOST_WORDS) {
        words.add(word);
        end = word.endOffset();
      }
    }
    return new QueryWords(" ".repeat(first) + query.substring(first), words);
  }

  /** Returns a word as it was typed. */
  String typed(Token word) {
    return text.substring(word.startOffset(), word.endOffset());
  }

  /** Solr's default converter leaves quotes, signs and hyphens in a token, as the field may not. */
  private static void addParts(String query, Token token, TokenStream parts, List<Token> words)
      throws IOException {
    try (parts) {
      OffsetAttribute offsets = parts.addAttribute(OffsetAttribute.class);
      parts.reset();
      while (parts.incrementToken()) {
        int end = Math.min(token.endOffset(), token.startOffset() + offsets.endOffset());
        words.add(
            spelt(query, token, Math.min(end, token.startOffset() + offsets.startOffset()), end));
      }
      parts.end();
    }
  }

  /** Keeps Solr's token where it can, since the results of several dictionaries meet by it. */
  private static Token spelt(String query, Token token, int start, int end) {
    String typed = query.substring(start, end);
    if (typed.equalsIgnoreCase(token.toString()) && token.getPositionIncrement() > 0) {
      return token;
    }
    Token word = new Token(typed.toLowerCase(Locale.ROOT), start, end);
    word.setFlags(token.getFlags());
    return word;
  }

  private static int endOfLocalParams(String query) {
    try {
      return QueryParsing.parseLocalParams(query, 0, new ModifiableSolrParams(), SolrParams.of());
    } catch (SyntaxError justText) {
      return 0;
    }
  }
}

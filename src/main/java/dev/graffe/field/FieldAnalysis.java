package dev.graffe.field;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graffe.text.Casing;
import dev.graffe.text.Folding;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.synonym.SynonymGraphFilter;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.TermToBytesRefAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.QueryBuilder;
import org.jspecify.annotations.Nullable;

/** What an analyzer makes of the words of one field. */
record FieldAnalysis(Analyzer analyzer, String field) {
  /** Inflected words, of which each of Lucene's stemmers changes at least one. */
  private static final String PROBES =
      "queries running élèves chevaux boeken häusern libros ragazzi kitapları bilarna taloissa mājas"
          + " membacakan etxeak bhfuil книгами книгите ανθρώπων المكتبات کتابها کتێبەکان किताबों"
          + " মেয়েরা நண்பர்கள் వస్తువులు աշխատանքներում";

  /** The most that an analyzer does to the letters of a word, apart from their case. */
  enum Effect {
    KEEPS_WORDS,
    FOLDS_ACCENTS,
    STEMS,
    /** As one does that gives only shingles. */
    DROPS_WORDS
  }

  /** A term, with the range of the text that it stands for. */
  record Token(String term, int start, int end, int position, boolean synonym) {
    boolean encloses(Token other) {
      return start <= other.start && other.end <= end && other.end - other.start < end - start;
    }
  }

  /**
   * A word of a text.
   *
   * @param text how the text spells it
   * @param terms the terms of which a document needs one, its own before its synonyms
   * @param phrases whether it also has synonyms of several words, which are not among the terms
   */
  record Slot(String text, List<String> terms, boolean phrases) {}

  /** Returns a word in lower case as it is written, which its form, with no final sigma, is not. */
  static String lowerCase(String word) {
    return Casing.follow("", word);
  }

  /** Finds out by trying some words. */
  Effect effect() throws IOException {
    Effect effect = Effect.DROPS_WORDS;
    for (String probe : PROBES.split(" ", -1)) {
      for (Token token : tokens(probe)) {
        String word = source(probe, token);
        if (!token.synonym && !Folding.key(token.term).equals(Folding.key(word))) {
          return Effect.STEMS;
        } else if (!token.synonym && !Folding.form(token.term).equals(Folding.form(word))) {
          effect = Effect.FOLDS_ACCENTS;
        } else if (effect == Effect.DROPS_WORDS) {
          effect = Effect.KEEPS_WORDS;
        }
      }
    }
    return effect;
  }

  /** Returns the words of a short text, without stop words, and without shingles of several. */
  List<Slot> slots(String text) throws IOException {
    List<Token> tokens = tokens(text);
    Map<List<Integer>, List<Token>> byRange = new LinkedHashMap<>();
    for (Token token : tokens) {
      if (tokens.stream().noneMatch(token::encloses)) {
        byRange.computeIfAbsent(List.of(token.start, token.end), r -> new ArrayList<>()).add(token);
      }
    }
    List<Slot> slots = new ArrayList<>(byRange.size());
    for (List<Token> same : byRange.values()) {
      boolean phrases = same.get(0).position != same.get(same.size() - 1).position;
      List<String> terms = new ArrayList<>(same.size());
      same.stream().filter(token -> !token.synonym).forEach(token -> terms.add(token.term));
      if (!phrases || terms.isEmpty()) {
        same.stream().filter(Token::synonym).forEach(token -> terms.add(token.term));
      }
      slots.add(new Slot(source(text, same.get(0)), terms, phrases));
    }
    return slots;
  }

  /** Returns the synonyms that stand for several words of a text. */
  List<Token> synonymsOfPhrases(String text) throws IOException {
    List<Token> tokens = tokens(text);
    tokens.removeIf(token -> !token.synonym || !Folding.hasSpace(source(text, token)));
    return tokens;
  }

  /** Returns Lucene's own query for all the words of a text, or null if it has none. */
  @Nullable Query exactQuery(String text) {
    return new QueryBuilder(analyzer).createBooleanQuery(field, text, Occur.MUST);
  }

  /** Returns the first part of a text that gives a term, reading no further than that. */
  @Nullable String firstSource(String text, String term) throws IOException {
    Token found = scan(text, token -> token.term.equals(term));
    return found == null ? null : source(text, found);
  }

  List<Token> tokens(String text) throws IOException {
    List<Token> tokens = new ArrayList<>(2);
    scan(text, token -> !tokens.add(token));
    return tokens;
  }

  /** Offers the tokens in turn, and returns the first that is taken. */
  private @Nullable Token scan(String text, Predicate<Token> taken) throws IOException {
    try (TokenStream stream = analyzer.tokenStream(field, text)) {
      TermToBytesRefAttribute term = stream.getAttribute(TermToBytesRefAttribute.class);
      OffsetAttribute offsets = stream.addAttribute(OffsetAttribute.class);
      PositionIncrementAttribute increment = stream.addAttribute(PositionIncrementAttribute.class);
      TypeAttribute type = stream.addAttribute(TypeAttribute.class);
      stream.reset();
      for (int position = 0; stream.incrementToken(); ) {
        position += increment.getPositionIncrement();
        BytesRef bytes = term.getBytesRef();
        Token token =
            new Token(
                new String(bytes.bytes, bytes.offset, bytes.length, UTF_8),
                offsets.startOffset(),
                offsets.endOffset(),
                position,
                type.type().equals(SynonymGraphFilter.TYPE_SYNONYM));
        if (taken.test(token)) {
          return token;
        }
      }
      stream.end();
    }
    return null;
  }

  /** A character filter may leave offsets past the end. */
  private static String source(String text, Token token) {
    return text.substring(Math.min(token.start, text.length()), Math.min(token.end, text.length()));
  }
}

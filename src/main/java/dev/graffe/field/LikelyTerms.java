package dev.graffe.field;

import dev.graffe.channel.CostTables;
import dev.graffe.channel.Statement.Kind;
import dev.graffe.field.FieldAnalysis.Effect;
import dev.graffe.field.FieldAnalysis.Slot;
import dev.graffe.text.Folding;
import dev.graffe.text.Letters;
import dev.graffe.text.Variants;
import dev.graffe.trie.Level;
import dev.graffe.words.Candidate;
import dev.graffe.words.Fuzziness;
import dev.graffe.words.Suggester;
import dev.graffe.words.TypedWord;
import dev.graffe.words.Vocabulary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the terms of a field that a typed word may stand for. They may be stems, since no one reads
 * them. It reads no stored text, which the reader of a highlighter lacks.
 */
final class LikelyTerms {
  private final FieldTerms terms;
  private final @Nullable FieldAnalysis analysis;
  private final Vocabulary vocabulary;
  private final CostTables tables;
  private final boolean stems;

  /** A term, the edits that lead to it, and its score as a suggestion. */
  record Scored(String term, int edits, double score) {}

  LikelyTerms(FieldTerms terms, @Nullable FieldAnalysis analysis, CostTables tables)
      throws IOException {
    this.terms = terms;
    this.analysis = analysis;
    this.vocabulary = new FieldVocabulary(List.of(new PlainWords(terms)), "");
    this.tables = tables;
    this.stems = analysis != null && analysis.effect() == Effect.STEMS;
  }

  FieldTerms terms() {
    return terms;
  }

  @Nullable FieldAnalysis analysis() {
    return analysis;
  }

  /** Returns the words of a text. Without an analyzer it is one term. */
  List<Slot> slots(String text) throws IOException {
    return analysis == null ? List.of(new Slot(text, List.of(text), false)) : analysis.slots(text);
  }

  /**
   * Returns the best terms, those without a typo first.
   *
   * @param neighbours the words of a background that the typed one may stand for
   */
  List<Scored> find(Slot word, List<String> neighbours, int top, int maxEdits) throws IOException {
    String own = Folding.strip(word.terms().get(0));
    if (!fits(own) || !fits(word.text())) {
      return List.of();
    }
    List<Scored> found = new ArrayList<>();
    for (Candidate near : Suggester.suggest(vocabulary, TypedWord.of(own, tables), top, maxEdits)) {
      found.add(new Scored(near.word().text(), near.edits(), near.score()));
    }
    if (maxEdits != 0) {
      TypedWord typed = TypedWord.of(word.text(), tables);
      addTermsOf(neighbours, typed, maxEdits, found);
      if (stems) {
        // A typo in an ending keeps the stemmer from cutting it off.
        addTermsOf(Variants.of(FieldAnalysis.lowerCase(word.text())), typed, maxEdits, found);
      }
    }
    found.sort(
        Comparator.comparing((Scored each) -> !word.terms().contains(each.term))
            .thenComparing(each -> each.edits > 0)
            .thenComparingDouble(each -> -each.score));
    Set<String> seen = new HashSet<>();
    found.removeIf(each -> !seen.add(each.term));
    return found.subList(0, Math.min(top, found.size()));
  }

  /** Returns the terms of the best of some words, whether or not this field has them. */
  List<Scored> findAmong(Vocabulary words, Slot word, int top, int maxEdits) throws IOException {
    Map<String, Scored> found = new LinkedHashMap<>();
    for (Candidate near :
        Suggester.suggest(words, TypedWord.of(word.text(), tables), top, maxEdits)) {
      List<Slot> slots = slots(near.word().text());
      if (slots.size() == 1) {
        String term = slots.get(0).terms().get(0);
        found.putIfAbsent(term, new Scored(term, near.edits(), near.score()));
      }
    }
    return List.copyOf(found.values());
  }

  /** Returns whether a word is short enough to have typos. */
  static boolean fits(String word) {
    return Letters.of(Folding.key(word)).length <= TypedWord.MAX_LETTERS;
  }

  private void addTermsOf(Collection<String> words, TypedWord typed, int maxEdits, List<Scored> to)
      throws IOException {
    for (String word : words) {
      List<Slot> slots = slots(FieldAnalysis.lowerCase(word));
      String term = slots.size() == 1 ? slots.get(0).terms().get(0) : null;
      long count = term == null ? 0 : terms.count(term);
      if (term != null && count > 0) {
        int[] key = Letters.of(Folding.key(word));
        int edits = typed.editsTo(key);
        if (maxEdits == Fuzziness.AUTOMATIC || edits <= maxEdits) {
          double logPrior = Level.logCount(count) - vocabulary.logTotal();
          double cost = typed.cost(key, word, edits, logPrior);
          to.add(new Scored(term, edits, typed.setting(Kind.PRIOR_WEIGHT) * logPrior - cost));
        }
      }
    }
  }
}

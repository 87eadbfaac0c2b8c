package dev.graffe.field;

import dev.graffe.field.FieldAnalysis.Slot;
import dev.graffe.field.LikelyTerms.Scored;
import dev.graffe.text.Folding;
import dev.graffe.text.Letters;
import dev.graffe.words.Fuzziness;
import dev.graffe.words.Vocabulary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.jspecify.annotations.Nullable;

/** Builds the query for a typed word and its likely corrections, in any of some fields. */
public final class WordQueryBuilder {
  private final List<LikelyTerms> fields = new ArrayList<>();
  private final Function<String, List<String>> background;
  private final Fuzziness fuzziness;
  private final int top;
  private @Nullable Vocabulary ofAllShards;

  /** Which words are expanded to their corrections. Case and accents are always forgiven. */
  public enum Typos {
    /** No word. */
    NONE,
    /** Those that no field has, but for codes and words of one or two letters. */
    IN_UNKNOWN_WORDS,
    /** Every word. */
    IN_ANY_WORD
  }

  /** A word as one field cuts it, and its likely terms there. */
  private record Expansion(Slot word, List<Scored> terms) {}

  /**
   * Creates a builder for one reader and one thread.
   *
   * @param background gives a background's suggestions for a word; one that it has is not expanded
   * @param top the most terms for a word in a field, apart from its synonyms
   */
  public WordQueryBuilder(
      IndexReader reader,
      List<String> names,
      @Nullable Analyzer analyzer,
      Function<String, List<String>> background,
      Fuzziness fuzziness,
      int top)
      throws IOException {
    for (String name : names) {
      fields.add(
          new LikelyTerms(
              new FieldTerms(reader, name),
              analyzer == null ? null : new FieldAnalysis(analyzer, name),
              fuzziness.tables()));
    }
    this.background = background;
    this.fuzziness = fuzziness;
    this.top = top;
  }

  /** Lets the words of all shards, if given, say what is known and what was likely meant. */
  public void correctBy(@Nullable Vocabulary words) {
    ofAllShards = words;
  }

  /**
   * Returns the query for a word, or null if every field drops it. Where a field cuts it into
   * several, a document needs them all.
   */
  public @Nullable Query query(String text, Typos typos) throws IOException {
    List<List<Expansion>> byField = new ArrayList<>();
    Map<String, Double> bestScores = new HashMap<>();
    for (LikelyTerms field : fields) {
      List<Expansion> expansions = new ArrayList<>();
      for (Slot word : field.slots(text)) {
        List<Scored> terms = expand(field, word, typos);
        terms.forEach(term -> bestScores.merge(word.text(), term.score(), Math::max));
        expansions.add(new Expansion(word, terms));
      }
      byField.add(expansions);
    }
    List<Query> any = new ArrayList<>();
    for (int i = 0; i < fields.size(); i++) {
      BooleanQuery.Builder all = new BooleanQuery.Builder();
      Query last = null;
      for (Expansion each : byField.get(i)) {
        last = query(fields.get(i), each, bestScores.getOrDefault(each.word.text(), 0.0));
        all.add(last, Occur.MUST);
      }
      if (last != null) {
        any.add(byField.get(i).size() == 1 ? last : all.build());
      }
    }
    return best(any);
  }

  /** Returns the analysis of each field that has one. */
  List<FieldAnalysis> analyses() {
    List<FieldAnalysis> analyses = new ArrayList<>();
    for (LikelyTerms field : fields) {
      FieldAnalysis analysis = field.analysis();
      if (analysis != null) {
        analyses.add(analysis);
      }
    }
    return analyses;
  }

  /** Returns a query that scores by the best of some, or null if there are none. */
  static @Nullable Query best(List<Query> queries) {
    List<Query> distinct = queries.stream().distinct().toList();
    return distinct.isEmpty()
        ? null
        : distinct.size() == 1 ? distinct.get(0) : new DisjunctionMaxQuery(distinct, 0);
  }

  private List<Scored> expand(LikelyTerms field, Slot word, Typos typos) throws IOException {
    boolean doubted = LikelyTerms.fits(word.text()) && isDoubted(word.text(), typos);
    List<String> neighbours = doubted ? background.apply(word.text()) : List.of();
    String form = Folding.form(word.text());
    doubted &= neighbours.stream().map(Folding::form).noneMatch(form::equals);
    // Lucene counts the terms of the expansion, and the typed ones twice, against its limit.
    int room = Math.max(1, IndexSearcher.getMaxClauseCount() - 2 * word.terms().size());
    int most = Math.min(top, room);
    return doubted && ofAllShards != null
        ? field.findAmong(ofAllShards, word, most, fuzziness.maxEdits())
        : field.find(word, neighbours, most, doubted ? fuzziness.maxEdits() : 0);
  }

  private boolean isDoubted(String word, Typos typos) throws IOException {
    if (typos != Typos.IN_UNKNOWN_WORDS) {
      return typos == Typos.IN_ANY_WORD;
    }
    int[] key = Letters.of(Folding.key(word));
    if (fuzziness.budget(key.length) == 0 || (Letters.hasDigit(key) && !fuzziness.typosInCodes())) {
      return false;
    } else if (ofAllShards != null && !ofAllShards.find(key).isEmpty()) {
      return false;
    }
    for (LikelyTerms field : fields) {
      List<Slot> slots = field.slots(word);
      if (slots.isEmpty()
          || field.terms().count(slots) > 0
          || !field.terms().near(key, 0).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private static Query query(LikelyTerms field, Expansion expansion, double bestScore)
      throws IOException {
    String name = field.terms().name();
    Slot word = expansion.word;
    FieldAnalysis analysis = field.analysis();
    Query phrases = word.phrases() && analysis != null ? analysis.exactQuery(word.text()) : null;
    Map<String, Float> corrections = new HashMap<>();
    for (Scored each : expansion.terms) {
      if (!word.terms().contains(each.term())) {
        corrections.put(each.term(), (float) Math.exp(each.score() - bestScore));
      }
    }
    if (phrases != null && corrections.isEmpty()) {
      return phrases;
    }
    boolean withTyped =
        phrases == null && (corrections.isEmpty() || field.terms().count(List.of(word)) > 0);
    Set<String> typed = withTyped ? Set.copyOf(word.terms()) : Set.of();
    Query terms =
        corrections.isEmpty() && typed.size() == 1
            ? new TermQuery(new Term(name, word.terms().get(0)))
            : new ExpandedTermQuery(name, typed, corrections);
    return phrases == null ? terms : new DisjunctionMaxQuery(List.of(phrases, terms), 0);
  }
}

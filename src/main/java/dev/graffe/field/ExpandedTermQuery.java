package dev.graffe.field;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.lucene.index.FilteredTermsEnum;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.BlendedTermQuery;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.CollectionStatistics;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TermStatistics;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.AttributeSource;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * Matches the terms of a typed word and their corrections. All share one document frequency, and a
 * document scores by its best. One with a typed term also gains the most that a correction could
 * score.
 *
 * <p>It rewrites to itself, so that like a {@code SynonymQuery} it counts as one clause. It is a
 * {@code MultiTermQuery} because that is the one open kind of query from which the classic
 * highlighter takes terms.
 */
final class ExpandedTermQuery extends MultiTermQuery {
  /** No document scores more than one of this norm, which is the shortest. */
  private static final long BEST_NORM = 1;

  private static final RewriteMethod AS_IT_IS = new AsItIs();

  private final Set<String> typed;
  private final Map<String, Float> corrections;

  /** Lucene 9 calls one of these methods, and Lucene 10 the other. */
  @SuppressWarnings({"MissingOverride", "UnusedMethod", "UnusedVariable", "EffectivelyPrivate"})
  private static final class AsItIs extends RewriteMethod {
    public Query rewrite(IndexReader reader, MultiTermQuery query) {
      return query;
    }

    public Query rewrite(IndexSearcher searcher, MultiTermQuery query) {
      return query;
    }
  }

  /** Takes each correction with its boost. */
  ExpandedTermQuery(String field, Set<String> typed, Map<String, Float> corrections) {
    super(field, AS_IT_IS);
    this.typed = new TreeSet<>(typed);
    this.corrections = new TreeMap<>(corrections);
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode mode, float boost)
      throws IOException {
    Map<Term, Float> boosts = new LinkedHashMap<>();
    BooleanQuery.Builder anyTyped = new BooleanQuery.Builder();
    for (String text : typed) {
      boosts.put(new Term(field, text), 1f);
      anyTyped.add(new TermQuery(new Term(field, text)), Occur.SHOULD);
    }
    corrections.forEach((text, itsBoost) -> boosts.put(new Term(field, text), itsBoost));
    BlendedTermQuery.Builder blend = new BlendedTermQuery.Builder();
    boosts.forEach(blend::add);
    Query query = blend.setRewriteMethod(new BlendedTermQuery.DisjunctionMaxRewrite(0)).build();
    float headStart = mode.needsScores() ? headStart(searcher, boosts) : 0;
    if (headStart > 0) {
      query =
          new BooleanQuery.Builder()
              .add(query, Occur.SHOULD)
              .add(
                  new BoostQuery(new ConstantScoreQuery(anyTyped.build()), headStart), Occur.SHOULD)
              .build();
    }
    return searcher.rewrite(query).createWeight(searcher, mode, boost);
  }

  /**
   * Bounds the scores of corrections, under the statistics that a blended query gives them. Returns
   * 0 if no document has a typed term.
   */
  private float headStart(IndexSearcher searcher, Map<Term, Float> boosts) throws IOException {
    IndexReader reader = searcher.getIndexReader();
    int documents = 0;
    long occurrences = 0;
    boolean hasTyped = false;
    Map<Term, Long> mostInOneDocument = new LinkedHashMap<>();
    for (Term each : boosts.keySet()) {
      int itsDocuments = reader.docFreq(each);
      long itsOccurrences = reader.totalTermFreq(each);
      documents = Math.max(documents, itsDocuments);
      occurrences += itsOccurrences;
      if (typed.contains(each.text())) {
        hasTyped |= itsDocuments > 0;
      } else if (itsDocuments > 0) {
        mostInOneDocument.put(each, itsOccurrences - itsDocuments + 1);
      }
    }
    if (!hasTyped) {
      return 0;
    }
    CollectionStatistics collection = searcher.collectionStatistics(field);
    float best = 0;
    for (Map.Entry<Term, Long> most : mostInOneDocument.entrySet()) {
      TermStatistics blended = searcher.termStatistics(most.getKey(), documents, occurrences);
      float itsBoost = Objects.requireNonNull(boosts.get(most.getKey()));
      float score =
          searcher
              .getSimilarity()
              .scorer(itsBoost, collection, blended)
              .score(most.getValue().floatValue(), BEST_NORM);
      best = Math.max(best, score);
    }
    return best;
  }

  private NavigableSet<BytesRef> terms() {
    NavigableSet<BytesRef> terms = new TreeSet<>();
    typed.forEach(text -> terms.add(new BytesRef(text)));
    corrections.keySet().forEach(text -> terms.add(new BytesRef(text)));
    return terms;
  }

  @Override
  protected TermsEnum getTermsEnum(Terms all, AttributeSource attributes) throws IOException {
    NavigableSet<BytesRef> terms = terms();
    return new FilteredTermsEnum(all.iterator()) {
      @Override
      protected @Nullable BytesRef nextSeekTerm(@Nullable BytesRef current) {
        return current == null ? terms.first() : terms.higher(current);
      }

      @Override
      protected AcceptStatus accept(BytesRef term) {
        return terms.contains(term) ? AcceptStatus.YES_AND_SEEK : AcceptStatus.NO_AND_SEEK;
      }
    };
  }

  @Override
  public void visit(QueryVisitor visitor) {
    if (visitor.acceptField(field)) {
      visitor
          .getSubVisitor(Occur.SHOULD, this)
          .consumeTerms(this, terms().stream().map(t -> new Term(field, t)).toArray(Term[]::new));
    }
  }

  @Override
  public String toString(@Nullable String defaultField) {
    StringJoiner text =
        new StringJoiner(" | ", field.equals(defaultField) ? "(" : field + ":(", ")");
    typed.forEach(text::add);
    corrections.forEach((term, boost) -> text.add(term + "^" + boost));
    return text.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ExpandedTermQuery query
        && field.equals(query.field)
        && typed.equals(query.typed)
        && corrections.equals(query.corrections);
  }

  @Override
  public int hashCode() {
    return Objects.hash(classHash(), field, typed, corrections);
  }
}

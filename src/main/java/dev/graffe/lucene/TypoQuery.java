package dev.graffe.lucene;

import dev.graffe.FieldSpeller;
import dev.graffe.FuzzyIndex;
import dev.graffe.SearchOptions;
import dev.graffe.Suggestion;
import dev.graffe.channel.CostTables;
import dev.graffe.field.NearTerms;
import dev.graffe.field.WordQueryBuilder;
import dev.graffe.model.ErrorModel;
import dev.graffe.words.Fuzziness;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.ByteRunAutomaton;
import org.jspecify.annotations.Nullable;

/**
 * Matches a word and its likely corrections among the terms of its field. For a whole typed text,
 * see {@link FieldSpeller#query(org.apache.lucene.index.IndexReader, String)}. Immutable.
 *
 * <p>All the terms share one document frequency, so rarity earns nothing. A correction is boosted
 * by its probability beside the likeliest term's, and a document scores by its best term. One that
 * has the term itself also gains the most that any correction could score, so under any {@code
 * Similarity} no document with only corrections outranks it, however short or repetitive.
 *
 * <p>A word counts as one clause against Lucene's limit, however many terms it expands to. One of
 * more than 63 letters matches only itself. Like any Lucene query it matches nothing in a reader
 * that lacks the field, since that may be one shard of many.
 *
 * <p>A highlighter expands it anew within each document. To mark only the terms that the search
 * used, give the highlighter {@code searcher.rewrite(query)}.
 */
public final class TypoQuery extends Query {
  private static final String DEFAULT_MODEL = "default";

  private final Term term;

  /** Null for the default, which is loaded only when it is used. */
  private final @Nullable ErrorModel model;

  private final int top;
  private final @Nullable Analyzer analyzer;
  private final @Nullable FuzzyIndex background;

  /** Creates a query for a term and the five likeliest terms, under the default model. */
  public TypoQuery(Term term) {
    this(Objects.requireNonNull(term), null, SearchOptions.defaults().top(), null, null);
  }

  private TypoQuery(
      Term term,
      @Nullable ErrorModel model,
      int top,
      @Nullable Analyzer analyzer,
      @Nullable FuzzyIndex background) {
    this.term = term;
    this.model = model;
    this.top = top;
    this.analyzer = analyzer;
    this.background = background;
  }

  /**
   * Returns this query with the most terms that it expands to. It never takes more than Lucene's
   * limit on clauses.
   *
   * @throws IllegalArgumentException if that is below 1
   */
  public TypoQuery withTop(int top) {
    int checked = SearchOptions.defaults().withTop(top).top();
    return new TypoQuery(term, model, checked, analyzer, background);
  }

  /** Returns this query with another error model. Equal queries have the same instance. */
  public TypoQuery withModel(ErrorModel model) {
    boolean isDefault = model.name().filter(DEFAULT_MODEL::equals).isPresent();
    return new TypoQuery(term, isDefault ? null : model, top, analyzer, background);
  }

  /**
   * Returns this query with the analyzer that the field is searched with. The term's text is then a
   * word as it was typed, and its stem and synonyms count as the term itself. A stop word matches
   * nothing, and a text that is cut into several words needs them all. Equal queries have the same
   * instance, which stays the caller's to close.
   */
  public TypoQuery withAnalyzer(Analyzer analyzer) {
    return new TypoQuery(term, model, top, Objects.requireNonNull(analyzer), background);
  }

  /**
   * Returns this query with an index of the language's words. A word that it has is not corrected,
   * and its suggestions for another compete, however far they are. Equal queries have the same
   * instance, which stays the caller's to close.
   */
  public TypoQuery withBackground(FuzzyIndex background) {
    return new TypoQuery(term, model, top, analyzer, Objects.requireNonNull(background));
  }

  /** Returns the term as it was typed. */
  public Term term() {
    return term;
  }

  @Override
  public Query rewrite(IndexSearcher searcher) throws IOException {
    if (!new BytesRef(term.text()).equals(term.bytes())) {
      return new TermQuery(term);
    }
    CostTables costs = CostTables.of(model == null ? ErrorModel.named(DEFAULT_MODEL) : model);
    Query expanded =
        new WordQueryBuilder(
                searcher.getIndexReader(),
                List.of(term.field()),
                analyzer,
                this::suggestions,
                new Fuzziness(costs, Fuzziness.AUTOMATIC, true),
                top)
            .query(term.text(), WordQueryBuilder.Typos.IN_ANY_WORD);
    return expanded == null ? new MatchNoDocsQuery("the analyzer drops " + term) : expanded;
  }

  private List<String> suggestions(String word) {
    return background == null
        ? List.of()
        : background.suggest(word).stream().map(Suggestion::text).toList();
  }

  /**
   * Its terms are known only once it is rewritten. Until then a visitor is given those near the
   * typed one, or by default takes this query as a leaf.
   */
  @Override
  public void visit(QueryVisitor visitor) {
    if (visitor.acceptField(term.field())) {
      visitor.consumeTermsMatching(this, term.field(), this::nearTerms);
    }
  }

  private ByteRunAutomaton nearTerms() {
    try {
      return NearTerms.automaton(term, analyzer);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String toString(@Nullable String field) {
    return "typo(" + new TermQuery(term).toString(field) + ")";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TypoQuery query
        && term.equals(query.term)
        && Objects.equals(model, query.model)
        && top == query.top
        && Objects.equals(analyzer, query.analyzer)
        && Objects.equals(background, query.background);
  }

  @Override
  public int hashCode() {
    return Objects.hash(classHash(), term, model, top, analyzer, background);
  }
}

package dev.graffe;

import dev.graffe.channel.LazyTables;
import dev.graffe.entry.StoredEntry;
import dev.graffe.field.FieldVocabulary;
import dev.graffe.field.ShardSurvey;
import dev.graffe.field.TextQueryBuilder;
import dev.graffe.field.WordQueryBuilder;
import dev.graffe.text.Folding;
import dev.graffe.text.Tokens;
import dev.graffe.words.Fuzziness;
import dev.graffe.words.Vocabulary;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.IOConsumer;
import org.apache.lucene.util.IOFunction;
import org.jspecify.annotations.Nullable;

/**
 * Suggests, corrects and builds queries from the fields of an application's own Lucene index, with
 * no reindexing. It keeps nothing of a reader, so it follows every reopen and deletion. Immutable.
 *
 * <p>The prior is the number of live documents that have a term. A {@link FuzzyIndex} ranks the
 * same way, but is much faster and finds more: here there are no word pairs, and terms are sought
 * only two edits away and not by sound, unless the fields have the postings format {@code
 * GraffeTerms1}. Queries have a {@code FuzzyIndex}'s limits.
 *
 * <p>A call is refused with an {@link IllegalArgumentException} if the reader has documents and
 * lacks a field. {@code suggest} and {@code correct} offer only whole words, so they also refuse a
 * field of stems unless they have its {@linkplain #withAnalyzer analyzer}, and either its stored
 * text or a {@linkplain #withBackground background}.
 */
public final class FieldSpeller {
  private final List<String> fields;
  private final @Nullable Analyzer analyzer;
  private final @Nullable FuzzyIndex background;
  private final LazyTables model = new LazyTables(IndexOptions.defaults()::model);

  private FieldSpeller(
      List<String> fields, @Nullable Analyzer analyzer, @Nullable FuzzyIndex background) {
    this.fields = fields;
    this.analyzer = analyzer;
    this.background = background;
  }

  /** Returns a speller for a field, whose terms it takes for words until it has an analyzer. */
  public static FieldSpeller of(String field) {
    return new FieldSpeller(List.of(field), null, null);
  }

  /** Returns this speller with one more field. A word is known if any field has it. */
  public FieldSpeller withField(String field) {
    return new FieldSpeller(StoredEntry.union(fields, List.of(field)), analyzer, background);
  }

  /**
   * Returns this speller with the analyzer that the fields are searched with, which may differ by
   * field. A word is then known if a field has its terms, or drops it as a stop word. The analyzer
   * stays the caller's to close.
   */
  public FieldSpeller withAnalyzer(Analyzer analyzer) {
    return new FieldSpeller(fields, Objects.requireNonNull(analyzer), background);
  }

  /**
   * Returns this speller with an index of the language's words. A word that it has is very likely
   * right as typed, and it supplies the whole words for a field of stems. A {@linkplain
   * SearchOptions#withBackground background in the options} takes its place. It stays the caller's
   * to close.
   */
  public FieldSpeller withBackground(FuzzyIndex background) {
    return new FieldSpeller(fields, analyzer, Objects.requireNonNull(background));
  }

  /** Returns the five likeliest words. */
  public List<Suggestion> suggest(IndexReader reader, String word) throws IOException {
    return suggest(reader, word, SearchOptions.defaults());
  }

  /** Does what {@link FuzzyIndex#suggest(String, SearchOptions)} does. */
  public List<Suggestion> suggest(IndexReader reader, String word, SearchOptions options)
      throws IOException {
    WordQueries.atMost(WordQueries.MAX_QUERY, word);
    // A stop word that is only guessed is no term, so it is not suggested.
    return withWords(
        reader,
        analyzer == null ? "" : word,
        options,
        words -> queries(words.requireFields().requireWords(), options).suggest(word));
  }

  /** Returns the best reading of a query. */
  public Correction correct(IndexReader reader, String text) throws IOException {
    return correct(reader, text, SearchOptions.defaults());
  }

  /**
   * Does what {@link FuzzyIndex#correct(String, SearchOptions)} does. Where a field tells capitals
   * apart, a word is also given those that it needs to be found.
   */
  public Correction correct(IndexReader reader, String text, SearchOptions options)
      throws IOException {
    return withWords(
        reader,
        text,
        options,
        words ->
            new FieldCapitals(words, background(options))
                .restore(
                    text, queries(words.requireFields().requireWords(), options).correct(text)));
  }

  /** Returns a query for the documents that have every word of a typed text, despite its typos. */
  public Query query(IndexReader reader, String text) throws IOException {
    return query(reader, text, Occur.MUST, SearchOptions.defaults());
  }

  /**
   * Returns a query for a typed text, in which no character is an operator.
   *
   * <p>Each word may match in any of the fields, as typed or as {@code correct} reads it. One that
   * neither the fields nor the background know also matches its likeliest terms, as many as the
   * options' top. A stop word is never required, and a text with no other words matches nothing.
   * The query holds its terms, so a highlighter marks just those.
   *
   * @param occur {@code MUST} if a document needs every word, or {@code SHOULD} if any will do
   * @throws IllegalArgumentException if the text passes 256 words or 1,000 characters, or its words
   *     in all the fields pass Lucene's limit on clauses
   * @throws IllegalStateException if this speller has no analyzer
   */
  public Query query(IndexReader reader, String text, Occur occur, SearchOptions options)
      throws IOException {
    checkQuery(text, occur);
    Correction reading =
        withWords(
            reader, text, options, words -> queries(words.requireFields(), options).correct(text));
    return query(reader, text, occur, options, reading, null);
  }

  /**
   * Returns that query for one shard, given the candidates of all shards for the text. Every shard
   * then corrects the same words, to the same terms. The shard may lack a field.
   */
  public Query query(
      IndexReader shard, String text, Occur occur, SearchOptions options, ShardCandidates all)
      throws IOException {
    checkQuery(text, occur);
    Correction reading = queries(all.words, options).correct(text);
    return query(shard, text, occur, options, reading, all.words);
  }

  private void checkQuery(String text, Occur occur) {
    if (analyzer == null) {
      throw new IllegalStateException("a query needs the fields' analyzer: call withAnalyzer");
    } else if (occur != Occur.MUST && occur != Occur.SHOULD) {
      throw new IllegalArgumentException("occur must be MUST or SHOULD, not " + occur.name());
    }
    checkText(text);
  }

  private static void checkText(String text) {
    Fuzziness.checkWords(Tokens.words(WordQueries.atMost(WordQueries.MAX_QUERY, text)).size());
  }

  private Query query(
      IndexReader reader,
      String text,
      Occur occur,
      SearchOptions options,
      Correction reading,
      @Nullable Vocabulary ofAllShards)
      throws IOException {
    List<TextQueryBuilder.Change> changes =
        reading.changes().stream()
            .map(change -> new TextQueryBuilder.Change(change.start(), change.end(), change.to()))
            .toList();
    FuzzyIndex language = background(options);
    WordQueryBuilder words =
        new WordQueryBuilder(
            reader,
            fields,
            analyzer,
            word ->
                language == null
                    ? List.of()
                    : language.suggest(word).stream().map(Suggestion::text).toList(),
            options.fuzziness(model),
            options.top());
    words.correctBy(ofAllShards);
    try {
      return new IndexSearcher(reader)
          .rewrite(new TextQueryBuilder(words).query(text, changes, occur));
    } catch (IndexSearcher.TooManyClauses e) {
      throw new IllegalArgumentException(
          "the query's words in %d fields pass Lucene's limit of %d clauses: use fewer of either"
              .formatted(fields.size(), e.getMaxClauseCount()),
          e);
    }
  }

  /**
   * Returns what one shard knows that matters to some typed words, for {@link
   * ShardCandidates#suggest}. The shard may lack a field. A word of over 63 letters is left out.
   *
   * @param mostCount near words are sought for a word that at most this many of the shard's
   *     documents have: 0 for unknown words alone, and {@link Long#MAX_VALUE} for all
   * @throws IllegalArgumentException if there are over 256 words
   */
  public ShardCandidates candidates(
      IndexReader shard, List<String> words, long mostCount, SearchOptions options)
      throws IOException {
    Fuzziness.checkWords(words.size());
    return survey(
        shard,
        analyzer == null ? "" : String.join(" ", words),
        options,
        survey -> {
          for (String word : new LinkedHashSet<>(words)) {
            survey.addWord(Folding.strip(word), mostCount);
          }
        });
  }

  /**
   * Returns what one shard knows that matters to a whole text: for {@link ShardCandidates#correct},
   * for a query, and for suggestions for its unknown words.
   *
   * @throws IllegalArgumentException if the text passes 256 words or 1,000 characters
   */
  public ShardCandidates candidates(IndexReader shard, String text, SearchOptions options)
      throws IOException {
    checkText(text);
    return survey(shard, text, options, survey -> queries(survey, options).correct(text));
  }

  private ShardCandidates survey(
      IndexReader shard, String text, SearchOptions options, IOConsumer<ShardSurvey> questions)
      throws IOException {
    return withWords(
        shard,
        text,
        options,
        words -> {
          ShardSurvey survey =
              new ShardSurvey(words.requireWords(), options.fuzziness(model), options.top());
          questions.accept(survey);
          return new ShardCandidates(survey.finish());
        });
  }

  private WordQueries queries(Vocabulary words, SearchOptions options) {
    FuzzyIndex language = background(options);
    return new WordQueries(
        words, language == null ? options : options.withBackground(language), model);
  }

  private @Nullable FuzzyIndex background(SearchOptions options) {
    return options.background() == null ? background : options.background();
  }

  private <T> T withWords(
      IndexReader reader, String text, SearchOptions options, IOFunction<FieldVocabulary, T> query)
      throws IOException {
    FuzzyIndex language = background(options);
    if (language == null) {
      return query.apply(FieldVocabulary.of(reader, fields, analyzer, null, text));
    }
    try {
      return language.withWords(
          words -> query.apply(FieldVocabulary.of(reader, fields, analyzer, words, text)));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}

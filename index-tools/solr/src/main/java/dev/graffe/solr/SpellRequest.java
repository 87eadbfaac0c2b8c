package dev.graffe.solr;

import static org.apache.solr.common.params.SpellingParams.SPELLCHECK_ACCURACY;
import static org.apache.solr.common.params.SpellingParams.SPELLCHECK_ALTERNATIVE_TERM_COUNT;
import static org.apache.solr.common.params.SpellingParams.SPELLCHECK_COUNT;
import static org.apache.solr.common.params.SpellingParams.SPELLCHECK_ONLY_MORE_POPULAR;
import static org.apache.solr.common.params.SpellingParams.SPELLCHECK_PREFIX;

import dev.graffe.FieldSpeller;
import dev.graffe.SearchOptions;
import dev.graffe.ShardCandidates;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.index.IndexReader;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.schema.IndexSchema;

/**
 * What a request asks of one dictionary. The shards and the coordinator read the same, but for the
 * count, which Solr raises to five for a shard.
 *
 * @param count the most suggestions for an unknown word
 * @param alternatives the most for a known one, if above 0
 * @param accuracy the least similarity of a suggestion to the typed word
 * @param wordBreaks whether a collation may split and join words
 * @param cautious whether a query that is likely right as a whole gets no collation
 */
record SpellRequest(
    String field,
    FieldSpeller speller,
    SearchOptions options,
    int count,
    int alternatives,
    boolean onlyMorePopular,
    float accuracy,
    boolean wordBreaks,
    boolean cautious) {
  private static final String FIELD = "field";
  private static final String ACCURACY = "accuracy";
  private static final String WORD_BREAKS = "wordBreaks";
  private static final String CAUTIOUS = "cautious";

  /** A dictionary's own settings, which a request may override. */
  static final List<String> SETTINGS =
      List.of(FIELD, Settings.MODEL, Settings.MAX_EDITS, ACCURACY, WORD_BREAKS, CAUTIOUS);

  private static final int LEAST_OF_SHARD = 5;
  private static final int MOST_COUNT = 10_000;

  /** How many more words are ranked where some will be filtered out. */
  private static final int FILTERED = 20;

  static SpellRequest of(
      String dictionary,
      SolrParams config,
      SolrParams request,
      IndexSchema schema,
      ErrorModels models) {
    String prefix = SPELLCHECK_PREFIX + dictionary + ".";
    ModifiableSolrParams overrides = new ModifiableSolrParams();
    request
        .getParameterNamesIterator()
        .forEachRemaining(
            name -> {
              if (name.startsWith(prefix)) {
                overrides.set(name.substring(prefix.length()), request.get(name));
              }
            });
    new Settings(overrides).allowOnly(SETTINGS, SPELLCHECK_PREFIX + dictionary);
    Settings own = new Settings(SolrParams.wrapDefaults(overrides, config));
    String field = own.params().get(FIELD);
    if (field == null) {
      throw Settings.badRequest("the spell checker \"%s\" needs a field".formatted(dictionary));
    }
    Settings standard = new Settings(request);
    int count = standard.integer(SPELLCHECK_COUNT, 0, MOST_COUNT, 1);
    int alternatives = standard.integer(SPELLCHECK_ALTERNATIVE_TERM_COUNT, 0, MOST_COUNT, 0);
    boolean onlyMorePopular = standard.flag(SPELLCHECK_ONLY_MORE_POPULAR, false);
    float accuracy = standard.fraction(SPELLCHECK_ACCURACY, own.fraction(ACCURACY, 0));
    // A known word takes the first place itself.
    int top = Math.max(LEAST_OF_SHARD, Math.max(count, alternatives + 1));
    return new SpellRequest(
        field,
        SchemaFields.speller(schema, List.of(field)),
        own.options(models).withTop(top + (onlyMorePopular || accuracy > 0 ? FILTERED : 0)),
        count,
        alternatives,
        onlyMorePopular,
        accuracy,
        own.flag(WORD_BREAKS, true),
        own.flag(CAUTIOUS, true));
  }

  /** Returns whether a word that the index has may get suggestions. */
  boolean doubtsKnownWords() {
    return onlyMorePopular || alternatives > 0;
  }

  /** Gathers one shard's candidates: for the words and, for a collation, for the whole text. */
  ShardReply survey(IndexReader shard, QueryWords query, boolean collate) throws IOException {
    List<String> words = query.tokens().stream().map(query::typed).toList();
    ShardCandidates ofWords;
    try {
      ofWords = speller.candidates(shard, words, doubtsKnownWords() ? Long.MAX_VALUE : 0, options);
    } catch (IllegalArgumentException e) {
      throw Settings.badRequest(e);
    }
    ShardReply wordsAlone = new ShardReply(query, ofWords, ShardCandidates.none(), false);
    // If one shard knows every word, nothing will be changed.
    if (!collate || (!doubtsKnownWords() && words.stream().allMatch(w -> ofWords.count(w) > 0))) {
      return wordsAlone;
    }
    try {
      return new ShardReply(query, ofWords, speller.candidates(shard, query.text(), options), true);
    } catch (IllegalArgumentException tooLong) {
      return wordsAlone;
    }
  }
}

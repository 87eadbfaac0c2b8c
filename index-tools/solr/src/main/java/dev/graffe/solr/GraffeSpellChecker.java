package dev.graffe.solr;

import static org.apache.solr.common.params.SpellingParams.SPELLCHECK_COLLATE;
import static org.apache.solr.common.params.SpellingParams.SPELLCHECK_DICT;
import static org.apache.solr.common.params.SpellingParams.SPELLCHECK_MAX_RESULTS_FOR_SUGGEST;
import static org.apache.solr.common.params.SpellingParams.SPELLCHECK_Q;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ShardParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.SolrCore;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.handler.component.SearchComponent;
import org.apache.solr.handler.component.ShardRequest;
import org.apache.solr.handler.component.ShardResponse;
import org.apache.solr.handler.component.SpellCheckComponent;
import org.apache.solr.handler.component.SpellCheckMergeData;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrRequestInfo;
import org.apache.solr.search.SolrIndexSearcher;
import org.apache.solr.spelling.ConjunctionSolrSpellChecker;
import org.apache.solr.spelling.QueryConverter;
import org.apache.solr.spelling.SolrSpellChecker;
import org.apache.solr.spelling.SpellCheckCollation;
import org.apache.solr.spelling.SpellingOptions;
import org.apache.solr.spelling.SpellingResult;
import org.apache.solr.spelling.Token;
import org.apache.solr.util.SolrResponseUtil;
import org.jspecify.annotations.Nullable;

/**
 * A dictionary for Solr's {@code SpellCheckComponent} that reads a field of the live index.
 *
 * <p>A shard suggests nothing. It adds its candidates to its response, in a section of their own
 * that the component does not pass on. The coordinator sums and ranks them, and replaces the
 * shards' collations with its own. A single shard does both steps itself.
 */
@SuppressWarnings("deprecation") // Solr spell checks with its deprecated Token.
public final class GraffeSpellChecker extends SolrSpellChecker {
  /** Asks a shard for candidates. Its value says whether a collation is wanted. */
  private static final String SURVEY = "graffe.spellcheck.collate";

  private static final String SECTION = "graffe.spellcheck.";

  /** In a request's context once one of its dictionaries has taken on the collations. */
  private static final String COLLATED = "graffe.collated";

  private static final List<String> SOLRS_SETTINGS =
      List.of(
          DICTIONARY_NAME, "classname", "class", FIELD_TYPE, "buildOnCommit", "buildOnOptimize");

  private SolrParams config = SolrParams.of();
  private @Nullable ErrorModels models;

  /** Solr calls this, and then {@link #init}. */
  public GraffeSpellChecker() {}

  @Override
  public String init(NamedList<?> args, SolrCore core) {
    super.init(args, core);
    config = args.toSolrParams();
    models = new ErrorModels(core.getResourceLoader());
    List<String> allowed = new ArrayList<>(SOLRS_SETTINGS);
    allowed.addAll(SpellRequest.SETTINGS);
    new Settings(config).allowOnly(allowed, "the spell checker \"%s\"".formatted(name));
    // Bad settings fail the core's start, and not its first query.
    SpellRequest.of(name, config, SolrParams.of(), core.getLatestSchema(), models);
    return name;
  }

  /** Does nothing, since there is no index but the core's own. */
  @Override
  public void build(SolrCore core, SolrIndexSearcher searcher) {}

  /** Does nothing, since each request reads its own searcher. */
  @Override
  public void reload(SolrCore core, SolrIndexSearcher searcher) {}

  @Override
  public SpellingResult getSuggestions(SpellingOptions options) throws IOException {
    ResponseBuilder search = currentSearch();
    SolrParams params = search.req.getParams();
    if (params.getBool(ClusterCollator.TRY, false)) {
      return new SpellingResult();
    }
    SpellRequest request = request(search.req);
    QueryWords words =
        QueryWords.of(
            query(search),
            options.tokens,
            search.req.getSchema().getQueryAnalyzer(),
            request.field());
    if (params.getBool(ShardParams.IS_SHARD, false) && params.get(SURVEY) != null) {
      ShardReply reply = request.survey(options.reader, words, params.getBool(SURVEY, false));
      search.rsp.add(SECTION + name, reply.toNamedList());
      return new SpellingResult();
    }
    boolean collate = params.getBool(SPELLCHECK_COLLATE, false);
    return SpellingResults.of(request, request.survey(options.reader, words, collate));
  }

  @Override
  public void modifyRequest(ResponseBuilder search, ShardRequest toShards) {
    // A bad parameter is refused before any shard is asked.
    request(search.req);
    SolrParams params = search.req.getParams();
    toShards.params.set(SURVEY, params.getBool(SPELLCHECK_COLLATE, false));
    toShards.params.set(SPELLCHECK_COLLATE, false);
    // A shard that passes a whole number shows that all do, but its share of a filter does not.
    if (params.getFloat(SPELLCHECK_MAX_RESULTS_FOR_SUGGEST, 0) % 1 != 0) {
      toShards.params.set(SPELLCHECK_MAX_RESULTS_FOR_SUGGEST, 0);
    }
  }

  @Override
  public SpellingResult mergeSuggestions(
      SpellCheckMergeData merged, int numSug, int count, boolean extendedResults) {
    ResponseBuilder search = currentSearch();
    // The component reads no response if the query has hits enough.
    ShardReply all = merged.totalNumberShardResponses == 0 ? null : sumOfShards(search);
    if (all == null) {
      return new SpellingResult();
    }
    // Other dictionaries' merged tokens have no flags, and must equal these.
    SpellingResult own = withFlags(SpellingResults.of(request(search.req), all), 0);
    if (search.req.getParams().getBool(SPELLCHECK_COLLATE, false)
        && search.req.getContext().putIfAbsent(COLLATED, true) == null) {
      SolrSpellChecker together = allDictionaries(search);
      SpellingResult suggestions =
          together == null ? own : together.mergeSuggestions(merged, count, count, extendedResults);
      int flags = 0;
      for (Token word : all.query().tokens()) {
        flags |= word.getFlags() & QueryConverter.TERM_IN_BOOLEAN_QUERY_FLAG;
      }
      merged.collations.clear();
      for (SpellCheckCollation collation :
          new ClusterCollator(search)
              .collate(withFlags(suggestions, flags), query(search), together != null)) {
        merged.collations.putIfAbsent(collation.getCollationQuery(), collation);
      }
    }
    return own;
  }

  private SpellRequest request(SolrQueryRequest request) {
    return SpellRequest.of(
        name, config, request.getParams(), request.getSchema(), Objects.requireNonNull(models));
  }

  /** Sums the replies to one request, since another component may ask the shards again. */
  private @Nullable ShardReply sumOfShards(ResponseBuilder search) {
    ShardReply sum = null;
    for (int i = 0; sum == null && i < search.finished.size(); i++) {
      for (ShardResponse shard : search.finished.get(i).responses) {
        if (SolrResponseUtil.getSubsectionFromShardResponse(search, shard, SECTION + name, true)
            instanceof NamedList<?> section) {
          ShardReply reply = ShardReply.of(section);
          sum = sum == null ? reply : sum.plus(reply);
        }
      }
    }
    return sum;
  }

  /** Returns the request's dictionaries as the component joins them, or null if this is alone. */
  private @Nullable SolrSpellChecker allDictionaries(ResponseBuilder search) {
    String[] names = search.req.getParams().getParams(SPELLCHECK_DICT);
    for (SearchComponent each : search.components) {
      if (names != null
          && names.length > 1
          && each instanceof SpellCheckComponent component
          && equals(component.getSpellChecker(name))) {
        ConjunctionSolrSpellChecker together = new ConjunctionSolrSpellChecker();
        for (String dictionary : names) {
          together.addChecker(component.getSpellChecker(dictionary));
        }
        return together;
      }
    }
    return null;
  }

  private static SpellingResult withFlags(SpellingResult result, int flags) {
    SpellingResult flagged = new SpellingResult();
    result
        .getSuggestions()
        .forEach(
            (token, suggestions) -> {
              Token word = new Token(token, token.startOffset(), token.endOffset());
              word.setFlags(flags);
              suggestions.forEach((text, frequency) -> flagged.add(word, text, frequency));
              if (result.hasTokenFrequencyInfo()) {
                flagged.addFrequency(word, result.getTokenFrequency().getOrDefault(token, 0));
              }
            });
    return flagged;
  }

  /** Returns the text that the component took its tokens from. */
  private static String query(ResponseBuilder search) {
    SolrParams params = search.req.getParams();
    return params.get(
        SPELLCHECK_Q,
        Objects.requireNonNullElse(search.getQueryString(), params.get(CommonParams.Q, "")));
  }

  /** The component hands a dictionary neither the query's text nor the shards' responses. */
  private static ResponseBuilder currentSearch() {
    return SolrRequestInfo.getReqInfo()
        .map(SolrRequestInfo::getResponseBuilder)
        .orElseThrow(
            () -> new IllegalStateException("GraffeSpellChecker runs only in a search handler"));
  }
}

package dev.graffe.solr;

import static org.apache.solr.common.params.SpellingParams.SPELLCHECK_COLLATE_PARAM_OVERRIDE;
import static org.apache.solr.common.params.SpellingParams.SPELLCHECK_MAX_COLLATIONS;
import static org.apache.solr.common.params.SpellingParams.SPELLCHECK_MAX_COLLATION_EVALUATIONS;
import static org.apache.solr.common.params.SpellingParams.SPELLCHECK_MAX_COLLATION_TRIES;

import java.util.ArrayList;
import java.util.List;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.SimpleOrderedMap;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrRequestInfo;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.search.QueryLimits;
import org.apache.solr.spelling.SpellCheckCollation;
import org.apache.solr.spelling.SpellCheckCollator;
import org.apache.solr.spelling.SpellingResult;

/**
 * Collates on the coordinator. Solr's own collator lists the combinations, as it does for a single
 * shard, and each try is a search of the whole collection.
 */
record ClusterCollator(ResponseBuilder search) {
  /** Marks a try, which is not spell checked even where a handler's invariants ask for that. */
  static final String TRY = "graffe.collationTry";

  private static final int SOLRS_EVALUATIONS = 10_000;

  List<SpellCheckCollation> collate(SpellingResult suggestions, String query, boolean mayOverlap) {
    SolrParams params = search.req.getParams();
    int wanted = params.getInt(SPELLCHECK_MAX_COLLATIONS, 1);
    int tries = params.getInt(SPELLCHECK_MAX_COLLATION_TRIES, 0);
    List<SpellCheckCollation> combinations =
        new SpellCheckCollator()
            .setMaxCollations(tries > 0 ? tries : wanted)
            .setMaxCollationEvaluations(
                params.getInt(SPELLCHECK_MAX_COLLATION_EVALUATIONS, SOLRS_EVALUATIONS))
            .setSuggestionsMayOverlap(mayOverlap)
            .collate(suggestions, query, search);
    if (tries <= 0) {
      return combinations;
    }
    List<SpellCheckCollation> found = new ArrayList<>();
    for (SpellCheckCollation collation : combinations) {
      if (found.size() >= wanted
          || QueryLimits.getCurrentLimits().maybeExitWithPartialResults("Graffe collation")) {
        break;
      }
      collation.setHits(hits(collation.getCollationQuery()));
      if (collation.getHits() > 0) {
        found.add(collation);
      }
    }
    return found;
  }

  private long hits(String query) {
    SolrQueryResponse response = new SolrQueryResponse();
    response.addResponseHeader(new SimpleOrderedMap<>());
    String path = (String) search.req.getContext().getOrDefault(CommonParams.PATH, "/select");
    try (SolrQueryRequest request = search.req.subRequest(paramsOfTry(query))) {
      request.getContext().put(CommonParams.PATH, path);
      SolrRequestInfo.setRequestInfo(new SolrRequestInfo(request, response));
      try {
        request.getCore().getRequestHandler(path).handleRequest(request, response);
      } finally {
        SolrRequestInfo.clearRequestInfo();
      }
    }
    Exception failure = response.getException();
    if (failure instanceof SolrException e && e.code() == ErrorCode.BAD_REQUEST.code) {
      // As on one shard, a collation that does not parse has no hits.
      return 0;
    } else if (failure != null) {
      throw new SolrException(ErrorCode.SERVER_ERROR, "a collation could not be tried", failure);
    } else if (SolrQueryResponse.isPartialResults(response.getResponseHeader())) {
      search.rsp.setPartialResults(search.req);
    }
    return response.getToLog().get("hits") instanceof Number hits ? hits.longValue() : 0;
  }

  private SolrParams paramsOfTry(String query) {
    SolrParams typed = search.req.getParams();
    ModifiableSolrParams params = new ModifiableSolrParams(typed);
    typed
        .getParameterNamesIterator()
        .forEachRemaining(
            name -> {
              if (name.startsWith(SPELLCHECK_COLLATE_PARAM_OVERRIDE)) {
                override(
                    params,
                    name.substring(SPELLCHECK_COLLATE_PARAM_OVERRIDE.length()),
                    typed.getParams(name));
              }
            });
    return BareSearch.of(params, query).set(TRY, true);
  }

  /** As on one shard, the request's own filters hold whatever the overrides say. */
  private static void override(ModifiableSolrParams params, String name, String[] values) {
    if (!name.equals(CommonParams.FQ)) {
      params.remove(name);
    }
    if (!List.of(values).equals(List.of(""))) {
      params.add(name, values);
    }
  }
}

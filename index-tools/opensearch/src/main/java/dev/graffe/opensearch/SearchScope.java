package dev.graffe.opensearch;

import dev.graffe.ShardCandidates;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.opensearch.action.search.SearchPhaseExecutionException;
import org.opensearch.action.search.SearchRequest;
import org.opensearch.action.search.SearchResponse;
import org.opensearch.client.Client;
import org.opensearch.common.util.concurrent.ThreadContext;
import org.opensearch.core.action.ActionListener;
import org.opensearch.core.rest.RestStatus;
import org.opensearch.core.tasks.TaskId;
import org.opensearch.search.builder.SearchSourceBuilder;
import org.opensearch.search.suggest.SuggestBuilder;

/**
 * The search that a query is part of. A query's rewrite is not told of it, so it travels in the
 * thread's context, which OpenSearch carries across the steps of a request.
 */
record SearchScope(SearchRequest search, TaskId task) {
  private static final String KEY = "graffe.search_scope";
  private static final String SUGGESTION = "candidates";

  /** Runs the start of the search, with this in place of the scope of any search that began it. */
  void around(ThreadContext context, Runnable start) {
    ThreadContext.StoredContext before = context.newStoredContext(true, List.of(KEY));
    try (before) {
      context.putTransient(KEY, this);
      start.run();
    }
  }

  /**
   * Asks the shards of the current search for their candidates, in a search of its own. It gives
   * none if there is no such search, or if a shard refuses. The query then either does without, as
   * on a field of stems with no text, or is refused for the same reason.
   */
  static void gather(
      Client client,
      CorrectionBuilder request,
      ActionListener<Optional<ShardCandidates>> listener) {
    SearchScope scope = client.threadPool().getThreadContext().getTransient(KEY);
    if (scope == null) {
      listener.onResponse(Optional.empty());
      return;
    }
    SearchRequest survey = scope.over(new SuggestBuilder().addSuggestion(SUGGESTION, request));
    survey.setParentTask(scope.task);
    client.search(
        survey,
        ActionListener.wrap(
            reply -> listener.onResponse(candidates(reply)),
            failure -> {
              if (failure instanceof SearchPhaseExecutionException ofShards
                  && ofShards.status() == RestStatus.BAD_REQUEST) {
                listener.onResponse(Optional.empty());
              } else {
                listener.onFailure(failure);
              }
            }));
  }

  private static Optional<ShardCandidates> candidates(SearchResponse reply) {
    if (reply.getSuggest() == null
        || Stream.of(reply.getShardFailures())
            .anyMatch(f -> f.status() == RestStatus.BAD_REQUEST)) {
      return Optional.empty();
    }
    CorrectionSuggestion summed = reply.getSuggest().getSuggestion(SUGGESTION);
    return Optional.of(summed.survey.candidates());
  }

  /** Returns a search of the same shards for suggestions alone, which no pipeline alters. */
  private SearchRequest over(SuggestBuilder suggestions) {
    SearchRequest same =
        new SearchRequest(search.indices())
            .indicesOptions(search.indicesOptions())
            .routing(search.routing())
            .preference(search.preference())
            .pipeline("_none")
            .source(
                new SearchSourceBuilder()
                    .size(0)
                    .suggest(suggestions)
                    .pointInTimeBuilder(search.pointInTimeBuilder()));
    same.setCcsMinimizeRoundtrips(false);
    same.setMaxConcurrentShardRequests(search.getMaxConcurrentShardRequests());
    same.setCancelAfterTimeInterval(search.getCancelAfterTimeInterval());
    if (search.allowPartialSearchResults() != null) {
      same.allowPartialSearchResults(search.allowPartialSearchResults());
    }
    return same;
  }
}

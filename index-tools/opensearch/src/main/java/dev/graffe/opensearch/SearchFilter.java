package dev.graffe.opensearch;

import org.opensearch.action.ActionRequest;
import org.opensearch.action.search.SearchRequest;
import org.opensearch.action.search.SearchResponse;
import org.opensearch.action.support.ActionFilter;
import org.opensearch.action.support.ActionFilterChain;
import org.opensearch.common.util.concurrent.ThreadContext;
import org.opensearch.core.action.ActionListener;
import org.opensearch.core.action.ActionResponse;
import org.opensearch.core.tasks.TaskId;
import org.opensearch.search.suggest.Suggest;
import org.opensearch.tasks.Task;

/**
 * Does on the coordinating node what neither a query nor a suggester can see enough for. It notes
 * which shards a search is over, and refuses suggestions from a field that none of them maps.
 */
final class SearchFilter implements ActionFilter {
  private final ThreadContext context;
  private final String nodeId;

  SearchFilter(ThreadContext context, String nodeId) {
    this.nodeId = nodeId;
    this.context = context;
  }

  /** Comes last, after any filter that narrows the indices to those that the user may read. */
  @Override
  public int order() {
    return Integer.MAX_VALUE;
  }

  @Override
  public <Q extends ActionRequest, R extends ActionResponse> void apply(
      Task task,
      String action,
      Q request,
      ActionListener<R> listener,
      ActionFilterChain<Q, R> chain) {
    if (!(request instanceof SearchRequest search)) {
      chain.proceed(task, action, request, listener);
      return;
    }
    boolean suggests = search.source() != null && search.source().suggest() != null;
    ActionListener<R> checked =
        suggests ? ActionListener.map(listener, SearchFilter::checked) : listener;
    new SearchScope(search, new TaskId(nodeId, task.getId()))
        .around(context, () -> chain.proceed(task, action, request, checked));
  }

  /** A shard that did not answer may be the one with the field. */
  private static <R> R checked(R response) {
    if (response instanceof SearchResponse reply
        && reply.getSuggest() != null
        && reply.getSuccessfulShards() == reply.getTotalShards()) {
      for (Suggest.Suggestion<?> suggestion : reply.getSuggest()) {
        if (suggestion instanceof SummedSuggestion<?> summed) {
          summed.request().spelling.requireMapped(summed.survey.mapped());
        }
      }
    }
    return response;
  }
}

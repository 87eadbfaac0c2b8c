package dev.graffe.solr;

import dev.graffe.ShardCandidates;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.ShardParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.request.SolrQueryRequest;
import org.jspecify.annotations.Nullable;

/**
 * The Graffe queries of one distributed request, and then the candidates of all shards for each.
 * These travel back to the shards as values of one parameter: a query's key, a space, and Base64.
 */
final class Gathering {
  private static final String CANDIDATES = "graffe.candidates";

  private final Set<String> keys = new LinkedHashSet<>();
  private final List<String> sums = new ArrayList<>();
  private boolean closed;

  private Gathering() {}

  static void start(SolrQueryRequest request) {
    request.getContext().put(Gathering.class, new Gathering());
  }

  /** Returns null unless the request's core is its coordinator, and has the component. */
  static @Nullable Gathering of(SolrQueryRequest request) {
    return (Gathering) request.getContext().get(Gathering.class);
  }

  /** Notes a query, and returns true, unless the shards have already been asked. */
  boolean want(String key) {
    if (!closed) {
      keys.add(key);
    }
    return !closed;
  }

  /** Returns the queries to ask the shards about. */
  List<String> close() {
    closed = true;
    return List.copyOf(keys);
  }

  void add(String key, ShardCandidates sum) {
    sums.add(key + " " + Base64.getUrlEncoder().withoutPadding().encodeToString(sum.toBytes()));
  }

  void send(ModifiableSolrParams toShards) {
    toShards.remove(CANDIDATES);
    sums.forEach(sum -> toShards.add(CANDIDATES, sum));
  }

  /** Returns the candidates that the coordinator sent to a shard for a query, if any. */
  static @Nullable ShardCandidates sent(SolrParams params, String key) {
    String[] sums = params.getParams(CANDIDATES);
    if (sums == null || !params.getBool(ShardParams.IS_SHARD, false)) {
      return null;
    }
    for (String sum : sums) {
      if (sum.startsWith(key + " ")) {
        try {
          return ShardCandidates.fromBytes(
              Base64.getUrlDecoder().decode(sum.substring(key.length() + 1)));
        } catch (IllegalArgumentException e) {
          throw Settings.badRequest(CANDIDATES + " is malformed: " + e.getMessage());
        }
      }
    }
    return null;
  }
}

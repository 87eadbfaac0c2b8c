package dev.graffe.solr;

import dev.graffe.ShardCandidates;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ShardParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.core.SolrCore;
import org.apache.solr.handler.component.QueryComponent;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.handler.component.SearchComponent;
import org.apache.solr.handler.component.ShardRequest;
import org.apache.solr.handler.component.ShardResponse;
import org.apache.solr.search.QueryParsing;
import org.apache.solr.servlet.SolrRequestParsers;
import org.apache.solr.util.SolrResponseUtil;
import org.apache.solr.util.plugin.SolrCoreAware;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the candidates of all shards for a request's {@linkplain GraffeQParserPlugin Graffe
 * queries}, and sends their sum with each later request to the shards. It goes before the query
 * component. A request with no such query, or for one shard, costs nothing more.
 */
public final class GraffeQueryComponent extends SearchComponent implements SolrCoreAware {
  /** Names a query to a shard, and the list of candidates in its response. */
  private static final String GATHER = "graffe.gather";

  private @Nullable ErrorModels models;

  /** Solr calls this, and then {@link #inform}. */
  public GraffeQueryComponent() {}

  @Override
  public void inform(SolrCore core) {
    models = new ErrorModels(core.getResourceLoader());
  }

  @Override
  public void prepare(ResponseBuilder search) {
    if (search.components.subList(0, search.components.indexOf(this)).stream()
        .anyMatch(QueryComponent.class::isInstance)) {
      throw Settings.badRequest(
          "the component \"%s\" must come before \"query\": list it in first-components"
              .formatted(getName()));
    } else if (search.isDistributed()) {
      Gathering.start(search.req);
    }
  }

  @Override
  public void process(ResponseBuilder search) throws IOException {
    SolrParams params = search.req.getParams();
    String[] keys = params.getParams(GATHER);
    if (keys == null || !params.getBool(ShardParams.IS_SHARD, false)) {
      return;
    }
    List<byte @Nullable []> answers = new ArrayList<>();
    for (String key : keys) {
      SolrParams settings = SolrRequestParsers.parseQueryString(key);
      ShardCandidates own =
          new TypedQuery(settings, search.req, Objects.requireNonNull(models)).candidates();
      answers.add(own == null ? null : own.toBytes());
    }
    search.rsp.add(GATHER, answers);
  }

  @Override
  public int distributedProcess(ResponseBuilder search) {
    Gathering gathering = Gathering.of(search.req);
    if (gathering != null && search.getStage() == ResponseBuilder.STAGE_START) {
      List<String> keys = gathering.close();
      if (!keys.isEmpty()) {
        ShardRequest toShards = new ShardRequest();
        toShards.purpose = ShardRequest.PURPOSE_PRIVATE;
        toShards.params = BareSearch.of(search.req.getParams(), "");
        toShards.params.remove(CommonParams.FQ);
        toShards.params.set(QueryParsing.DEFTYPE, "lucene");
        toShards.params.set(GATHER, keys.toArray(String[]::new));
        search.addRequest(this, toShards);
      }
    }
    return ResponseBuilder.STAGE_DONE;
  }

  @Override
  public void handleResponses(ResponseBuilder search, ShardRequest toShards) {
    Gathering gathering = Gathering.of(search.req);
    String[] keys = toShards.params.getParams(GATHER);
    if (gathering == null || keys == null || toShards.purpose != ShardRequest.PURPOSE_PRIVATE) {
      return;
    }
    // Some components expect their own section in every finished request.
    search.finished.remove(toShards);
    for (int i = 0; i < keys.length; i++) {
      ShardCandidates sum = sum(search, toShards.responses, i);
      if (sum != null) {
        gathering.add(keys[i], sum);
      }
    }
  }

  /** Returns null if a shard that answered has no candidates to give, or if none answered. */
  private static @Nullable ShardCandidates sum(
      ResponseBuilder search, List<ShardResponse> shards, int query) {
    ShardCandidates sum = null;
    for (ShardResponse shard : shards) {
      if (SolrResponseUtil.getSubsectionFromShardResponse(search, shard, GATHER, true)
          instanceof List<?> answers) {
        if (!(answers.get(query) instanceof byte[] bytes)) {
          return null;
        }
        ShardCandidates own = ShardCandidates.fromBytes(bytes);
        sum = sum == null ? own : sum.plus(own);
      }
    }
    return sum;
  }

  @Override
  public void modifyRequest(ResponseBuilder search, SearchComponent sender, ShardRequest toShards) {
    Gathering gathering = Gathering.of(search.req);
    if (gathering != null) {
      toShards.params.remove(GATHER);
      gathering.send(toShards.params);
    }
  }

  @Override
  public String getDescription() {
    return "Gathers the candidates of all shards for Graffe's typo-tolerant queries";
  }
}

package dev.graffe.solr;

import dev.graffe.ShardCandidates;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.ResourceLoader;
import org.apache.lucene.util.ResourceLoaderAware;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.QParser;
import org.apache.solr.search.QParserPlugin;
import org.apache.solr.search.QueryParsing;
import org.jspecify.annotations.Nullable;

/**
 * Parses typed text into a query that forgives its typos. No character is an operator. With {@link
 * GraffeQueryComponent} in the handler, every shard corrects the same words to the same terms.
 */
public final class GraffeQParserPlugin extends QParserPlugin implements ResourceLoaderAware {
  /** The local parameters that Solr reads for any parser. */
  private static final List<String> SOLRS_PARAMS =
      List.of(
          "type",
          "v",
          "tag",
          "key",
          "ex",
          "cache",
          "cost",
          "sort",
          "start",
          "rows",
          "multiThreaded");

  private SolrParams defaults = SolrParams.of();
  private @Nullable ErrorModels models;

  /** Solr calls this, then {@link #init} and {@link #inform}. */
  public GraffeQParserPlugin() {}

  @Override
  public void init(NamedList<?> args) {
    defaults = args.toSolrParams();
    new Settings(defaults).allowOnly(TypedQuery.SETTINGS, "Graffe's query parser");
  }

  @Override
  public void inform(ResourceLoader configSet) {
    models = new ErrorModels(configSet);
    // A bad model fails the core's start, and not its first query.
    new Settings(defaults).options(models);
  }

  @Override
  public QParser createParser(
      @Nullable String text,
      @Nullable SolrParams local,
      SolrParams params,
      SolrQueryRequest request) {
    return new QParser(text, local, params, request) {
      @Override
      public Query parse() {
        TypedQuery typed =
            new TypedQuery(settings(text, local, params), request, Objects.requireNonNull(models));
        try {
          return typed.query(candidates(typed, request));
        } catch (IOException e) {
          throw new SolrException(ErrorCode.SERVER_ERROR, e);
        }
      }

      @Override
      public String[] getDefaultHighlightFields() {
        SolrParams settings = settings(text, local, params);
        return settings.get("qf", settings.get(CommonParams.DF, "")).strip().split("[\\s,]+", -1);
      }
    };
  }

  /** Local parameters come before the request's, and those before the configured ones. */
  private SolrParams settings(
      @Nullable String text, @Nullable SolrParams local, SolrParams params) {
    ModifiableSolrParams settings = new ModifiableSolrParams(defaults);
    for (String name : TypedQuery.SETTINGS) {
      boolean standard = List.of("qf", CommonParams.DF, QueryParsing.OP).contains(name);
      settings.setNonNull(name, params.get(standard ? name : "graffe." + name));
    }
    if (local != null) {
      List<String> allowed = new ArrayList<>(SOLRS_PARAMS);
      allowed.addAll(TypedQuery.SETTINGS);
      new Settings(local).allowOnly(allowed, "a Graffe query");
      if (local.get(CommonParams.DF) != null) {
        settings.remove("qf");
      }
      TypedQuery.SETTINGS.forEach(name -> settings.setNonNull(name, local.get(name)));
    }
    return settings.set(QueryParsing.V, Objects.requireNonNullElse(text, ""));
  }

  private static @Nullable ShardCandidates candidates(TypedQuery typed, SolrQueryRequest request)
      throws IOException {
    Gathering gathering = Gathering.of(request);
    if (gathering != null && gathering.want(typed.key())) {
      // The coordinator's own query only checks the text: it is never run.
      return ShardCandidates.none();
    }
    ShardCandidates all = Gathering.sent(request.getParams(), typed.key());
    return all == null ? typed.candidates() : all;
  }
}

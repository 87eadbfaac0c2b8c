package dev.graffe.solr;

import java.util.List;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;

/** Cuts a request down to a count of hits, for the requests that Graffe makes on its behalf. */
final class BareSearch {
  /** These are set to false, since a handler's default would take the place of a removed one. */
  private static final List<String> SWITCHES =
      List.of(
          "facet",
          "stats",
          "hl",
          "mlt",
          "terms",
          "tv",
          "group",
          "expand",
          "spellcheck",
          "spellcheck.collate",
          "suggest",
          "clustering",
          "debug",
          "debugQuery",
          "shards.info",
          "canCancel");

  private static final List<String> DROPPED = List.of("sort", "cursorMark", "rq", "json", "fl");

  private BareSearch() {}

  static ModifiableSolrParams of(SolrParams request, String query) {
    ModifiableSolrParams params = new ModifiableSolrParams(request);
    params.getMap().keySet().removeIf(name -> DROPPED.contains(name) || name.startsWith("json."));
    SWITCHES.forEach(name -> params.set(name, false));
    return params.set(CommonParams.Q, query).set(CommonParams.START, 0).set(CommonParams.ROWS, 0);
  }
}

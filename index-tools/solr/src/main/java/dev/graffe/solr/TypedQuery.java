package dev.graffe.solr;

import dev.graffe.FieldSpeller;
import dev.graffe.SearchOptions;
import dev.graffe.ShardCandidates;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.DisMaxParams;
import org.apache.solr.common.params.MapSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.QueryParsing;
import org.jspecify.annotations.Nullable;

/** A typed text with the settings of its query, on one core. */
final class TypedQuery {
  private static final String TOP = "top";
  private static final int MOST_TOP = 100;

  static final List<String> SETTINGS =
      List.of(
          DisMaxParams.QF,
          CommonParams.DF,
          QueryParsing.OP,
          Settings.MODEL,
          Settings.MAX_EDITS,
          TOP);

  private final SolrQueryRequest request;
  private final String key;
  private final String text;
  private final List<String> fields;
  private final FieldSpeller speller;
  private final SearchOptions options;
  private final Occur occur;

  /** Takes the text as the parameter {@code v}. */
  TypedQuery(SolrParams params, SolrQueryRequest request, ErrorModels models) {
    this.request = request;
    this.text = params.get(QueryParsing.V, "");
    Map<String, String> given = new TreeMap<>(Map.of(QueryParsing.V, text));
    for (String name : SETTINGS) {
      if (params.get(name) != null) {
        given.put(name, params.get(name));
      }
    }
    this.key = new MapSolrParams(given).toQueryString().substring(1);
    String names = params.get(DisMaxParams.QF, params.get(CommonParams.DF, "")).strip();
    if (names.isEmpty()) {
      throw Settings.badRequest("a Graffe query needs fields: give qf or df");
    } else if (names.contains("^")) {
      throw new Settings(params).badValue(DisMaxParams.QF, "field names without boosts");
    }
    this.fields = List.of(names.split("[\\s,]+", -1));
    this.speller = SchemaFields.speller(request.getSchema(), fields);
    Settings settings = new Settings(params);
    SearchOptions base = settings.options(models);
    this.options = base.withTop(settings.integer(TOP, 1, MOST_TOP, base.top()));
    this.occur =
        switch (params.get(QueryParsing.OP, "OR").toUpperCase(Locale.ROOT)) {
          case "AND" -> Occur.MUST;
          case "OR" -> Occur.SHOULD;
          default -> throw settings.badValue(QueryParsing.OP, "AND or OR");
        };
  }

  /** Returns the text and settings as a URL's query, which is the same on every core. */
  String key() {
    return key;
  }

  /** Returns this shard's candidates, or null if it has none to give, as for unstored stems. */
  @Nullable ShardCandidates candidates() throws IOException {
    try {
      return speller.candidates(reader(), text, options);
    } catch (IllegalArgumentException noWords) {
      // If the text is at fault, the query will say so.
      return null;
    }
  }

  /** Returns the query that some candidates lead to or, with none, that this shard's terms do. */
  Query query(@Nullable ShardCandidates all) throws IOException {
    try {
      if (all != null) {
        return speller.query(reader(), text, occur, options, all);
      }
      List<String> present = new ArrayList<>();
      for (String field : fields) {
        if (MultiTerms.getTerms(reader(), field) != null) {
          present.add(field);
        }
      }
      return present.isEmpty()
          ? new MatchNoDocsQuery("no document has the fields")
          : SchemaFields.speller(request.getSchema(), present)
              .query(reader(), text, occur, options);
    } catch (IllegalArgumentException e) {
      throw Settings.badRequest(e);
    }
  }

  private IndexReader reader() {
    return request.getSearcher().getIndexReader();
  }
}

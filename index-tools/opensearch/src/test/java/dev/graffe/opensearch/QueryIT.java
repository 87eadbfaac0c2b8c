package dev.graffe.opensearch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueryIT {
  private final Rest rest = Hardware.load();

  private static String match(String text, String parameters) {
    return "{'graffe_match':{'query':%s,%s}}".formatted(Rest.quoted(text), parameters);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          hamper          | 'field':'title'                          | 6
          hamer           | 'field':'title'                          | 0 1 2 3 4 5 6
          hamer           | 'field':'title','max_expansions':1       | 0 1 2 3 4 5
          kichen fuacet   | 'field':'title'                          | 7 8 9 15
          kichen fuacet   | 'field':'title','operator':'AND'         | 7 8
          kitchenfaucet   | 'field':'title','operator':'and'         | 7 8
          fuacet          | 'field':'title','max_edits':0            |
          the bateries    | 'field':'title.english','operator':'and' | 10 11
          fuacet          | 'fields':['unused','name']               | 7 8 9
          fuacet          | 'field':'unused'                         |
          title:* OR (    | 'field':'title','operator':'and'         |
          ""              | 'field':'title'                          |
          """)
  void matchesTheSameDocumentsHoweverTheyAreSharded(String text, String parameters, String ids) {
    for (String indices :
        List.of(
            Hardware.ONE,
            Hardware.FOUR + "?search_type=dfs_query_then_fetch",
            Hardware.MANY + "," + Hardware.OTHER + "?pre_filter_shard_size=1")) {
      assertThat(rest.hits(indices, match(text, parameters)))
          .as(indices)
          .containsExactlyInAnyOrder(ids == null ? new String[0] : ids.split(" "));
    }
  }

  @Test
  void takesFieldsFromDifferentIndices() {
    assertThat(
            rest.hits(
                Hardware.FOUR + "," + Hardware.OTHER,
                match("wheelbarow laundy", "'fields':['title','note']")))
        .containsExactlyInAnyOrder("order", "6");
  }

  @Test
  void gathersWhereverTheSearchHasIt() {
    String query = match("hamper", "'field':'title'");
    String wrapped =
        Base64.getEncoder().encodeToString(Rest.json(query).toString().getBytes(UTF_8));
    for (String outer :
        List.of(
            "{'bool':{'filter':[%s,%s]}}"
                .formatted(query, match("hamper laundy", "'field':'title'")),
            "{'function_score':{'query':" + query + "}}",
            "{'wrapper':{'query':'" + wrapped + "'}}")) {
      assertThat(rest.hits(Hardware.FOUR, outer)).as(outer).containsExactly("6");
    }
    JsonNode reply =
        rest.search(
            Hardware.FOUR, "{'post_filter':%1$s,'aggs':{'a':{'filter':%1$s}}}".formatted(query));
    assertThat(reply.at("/aggregations/a/doc_count").asInt()).isEqualTo(1);
    assertThat(reply.at("/hits/total/value").asInt()).isEqualTo(1);
    String body = "{'query':" + query + "}";
    assertThat(rest.ok("POST", "/" + Hardware.FOUR + "/_count", body).get("count").asInt())
        .isEqualTo(1);
    assertThat(rest.hits(Hardware.FOUR + "?scroll=5s", query)).containsExactly("6");
  }

  @Test
  void followsOtherShardsDespiteTheRequestCacheButNotPastAPointInTime() {
    rest.create("changing", 4, "{}", Hardware.MAPPINGS);
    rest.addTitles("changing", 0, Hardware.TITLES.subList(0, 6));
    String query = match("hamper", "'field':'title'");
    String counting = "{'size':0,'query':" + query + "}";
    assertThat(rest.search("changing?request_cache=true", counting).at("/hits/total/value").asInt())
        .isEqualTo(6);
    JsonNode point =
        rest.ok("POST", "/changing/_search/point_in_time?keep_alive=1m", "").get("pit_id");

    rest.addTitles("changing", 6, List.of("laundry hamper"));
    assertThat(rest.search("changing?request_cache=true", counting).at("/hits/total/value").asInt())
        .isEqualTo(1);
    JsonNode then =
        rest.ok("POST", "/_search", "{'pit':{'id':%s},'query':%s}".formatted(point, query));
    assertThat(then.at("/hits/total/value").asInt()).isEqualTo(6);
  }

  @Test
  void takesABoostAndAName() {
    String body = "{'query':%s}";
    JsonNode plain =
        rest.search(Hardware.FOUR, body.formatted(match("laundy", "'field':'title'")))
            .at("/hits/hits/0");
    JsonNode boosted =
        rest.search(
                Hardware.FOUR,
                body.formatted(match("laundy", "'field':'title','boost':3,'_name':'typos'")))
            .at("/hits/hits/0");
    assertThat(boosted.get("_score").asDouble())
        .isPositive()
        .isCloseTo(3 * plain.get("_score").asDouble(), within(1e-4));
    assertThat(boosted.get("matched_queries")).isEqualTo(Rest.json("['typos']"));
  }

  @ParameterizedTest
  @CsvSource({"unified,title", "unified,title.english", "plain,title", "fvh,title.vectors"})
  void highlightsTheCorrections(String highlighter, String field) {
    String query = match("chrom fuacet", "'operator':'and','field':'" + field + "'");
    JsonNode reply =
        rest.search(
            Hardware.FOUR,
            "{'query':%s,'highlight':{'type':'%s','fields':{'%s':{}}}}"
                .formatted(query, highlighter, field));
    assertThat(reply.at("/hits/hits/0/highlight/" + field + "/0").asText())
        .isEqualTo("<em>chrome</em> kitchen <em>faucet</em>");
  }

  @Test
  void decidesByOneShardOutsideASearch() {
    String body = "{'query':" + match("fuacet", "'fields':['title','unused']") + "}";
    assertThat(
            rest.ok("POST", "/" + Hardware.FOUR + "/_explain/7", body).get("matched").asBoolean())
        .isTrue();
    assertThat(
            rest.ok("POST", "/" + Hardware.ONE + "/_validate/query?explain", body)
                .at("/explanations/0/explanation")
                .asText())
        .contains("faucet");
  }

  @Test
  void matchesStemsThatHaveNoTextThoughItCannotSuggestThem() {
    rest.create(
        "sourceless",
        2,
        "{}",
        "{'_source':{'enabled':false},'properties':{'title':{'type':'text','analyzer':'english'}}}");
    rest.addTitles("sourceless", 0, Hardware.TITLES);
    assertThat(rest.hits("sourceless", match("bateries", "'field':'title'")))
        .containsExactlyInAnyOrder("10", "11");
    Rest.Reply refusal =
        rest.send(
            "POST",
            "/sourceless/_search",
            "{'suggest':{'s':{'text':'bateries','graffe_term':{'field':'title'}}}}");
    assertThat(refusal.status()).isEqualTo(400);
    assertThat(refusal.body().at("/error/root_cause/0/reason").asText()).contains("title", "stems");
  }
}

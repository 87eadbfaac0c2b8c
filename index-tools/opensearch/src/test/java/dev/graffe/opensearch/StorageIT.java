package dev.graffe.opensearch;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** The postings format, and what happens when a node stops and comes back. */
class StorageIT {
  /** Three edits from <i>refrigerator</i>, so that only the tries find it. */
  private static final String FAR = "refridgeratter";

  private static final String WORDS = "'graffe_term':{'field':'title'}";

  private final Cluster cluster = Cluster.shared();
  private final Rest rest = Hardware.load();

  private List<String> far(String index) {
    return Rest.options(rest.suggest(index, FAR, WORDS).get(0));
  }

  @Test
  void givesAnExistingIndexTheFormatWhenItsSegmentsAreMerged() {
    rest.create("existing", 1, "{}", Hardware.MAPPINGS);
    rest.addTitles("existing", 0, Hardware.TITLES);
    assertThat(far("existing")).isEmpty();

    rest.ok("POST", "/existing/_close", "");
    rest.ok("PUT", "/existing/_settings", "{'index.graffe.fields':['title']}");
    rest.ok("POST", "/existing/_open", "");
    rest.addTitles("existing", 100, List.of("garden hose"));
    assertThat(Rest.options(rest.suggest("existing", "gardn", WORDS).get(0)))
        .containsExactly("garden");

    rest.ok("POST", "/existing/_forcemerge?max_num_segments=1", "");
    rest.ok("POST", "/existing/_refresh", "");
    assertThat(far("existing")).containsExactly("refrigerator");
    assertThat(rest.hits("existing", "{'graffe_match':{'field':'title','query':'" + FAR + "'}}"))
        .containsExactly("13");
  }

  @Test
  void keepsTheChosenCodecAndTheFormatsOfOtherFields() {
    rest.create(
        "compressed",
        1,
        "{'codec':'best_compression','graffe.fields':['*']}",
        "{'properties':{'title':{'type':'text','fields':{'start':{'type':'completion'}}}}}");
    rest.addTitles("compressed", 0, Hardware.TITLES);
    assertThat(far("compressed")).containsExactly("refrigerator");
    assertThat(
            rest.ok("GET", "/compressed/_segments", "")
                .findValuesAsText("Lucene90StoredFieldsFormat.mode"))
        .containsOnly("BEST_COMPRESSION");
    JsonNode completed =
        rest.search(
            "compressed",
            "{'suggest':{'s':{'prefix':'laun','completion':{'field':'title.start'}}}}");
    assertThat(completed.at("/suggest/s/0/options/0/text").asText()).isEqualTo("laundry hamper");
    assertThat(rest.hits("compressed", "{'match_phrase':{'title':'kitchen faucet'}}"))
        .containsExactlyInAnyOrder("7", "8");
  }

  @Test
  void givesPartialResultsWhileANodeIsDownAndAllAfterItsRestart() throws IOException {
    List<String> replicated = List.of("document", "segment");
    for (String type : replicated) {
      rest.create(
          type,
          2,
          "{'graffe.fields':'title','replication.type':'" + type.toUpperCase(Locale.ROOT) + "'}",
          Hardware.MAPPINGS);
      rest.addTitles(type, 0, Hardware.TITLES);
      rest.ok("POST", "/" + type + "/_flush", "");
      rest.ok("PUT", "/" + type + "/_settings", "{'number_of_replicas':1}");
      rest.awaitGreen(type);
    }
    rest.create(
        "second",
        1,
        "{'graffe.fields':'title','routing.allocation.require._name':'node1'}",
        Hardware.MAPPINGS);
    rest.addTitles("second", 0, Hardware.TITLES);
    rest.ok("POST", "/second/_flush", "");
    rest.create("spread", 4, "{'routing.allocation.total_shards_per_node':2}", Hardware.MAPPINGS);
    rest.addTitles("spread", 0, Collections.nCopies(40, "claw hammer"));

    cluster.stopSecond();
    try {
      assertPartial();
      for (String index : replicated) {
        assertThat(far(index)).containsExactly("refrigerator");
      }
    } finally {
      cluster.startSecond();
      rest.awaitGreen("*");
    }
    for (String index :
        List.of(
            "second",
            "document?preference=_only_nodes:node1",
            "segment?preference=_only_nodes:node1")) {
      assertThat(far(index)).as(index).containsExactly("refrigerator");
    }
    assertThat(rest.suggest("spread", "hamer", WORDS).at("/0/options/0/freq").asInt())
        .isEqualTo(40);
  }

  /** Holds each reply to that of a stock query, which also says how many hammers are left. */
  private void assertPartial() {
    String path = "/spread/_search";
    String exact = "{'query':{'match':{'title':'hammer'}}}";
    String query =
        "{'query':{'graffe_match':{'query':'hamer','field':'title','max_expansions':1}}}";
    String words = "{'suggest':{'s':{'text':'hamer'," + WORDS + "}}}";
    JsonNode stock = rest.ok("POST", path, exact);
    JsonNode left = stock.at("/hits/total/value");
    assertThat(stock.at("/_shards/successful").asInt()).isEqualTo(2);
    assertThat(left.asInt()).isBetween(1, 39);
    assertThat(rest.ok("POST", path, query).at("/hits/total/value")).isEqualTo(left);
    assertThat(rest.ok("POST", path, words).at("/suggest/s/0/options/0/freq")).isEqualTo(left);
    for (String body : List.of(query, words)) {
      assertThat(rest.ok("POST", path, body).get("_shards")).isEqualTo(stock.get("_shards"));
      for (String failing :
          List.of(path + "?allow_partial_search_results=false", "/second/_search")) {
        assertThat(rest.send("POST", failing, body).status())
            .isEqualTo(rest.send("POST", failing, exact).status())
            .isEqualTo(503);
      }
    }
  }
}

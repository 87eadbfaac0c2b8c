package dev.graffe.solr;

import static dev.graffe.solr.Cluster.with;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Cluster.Shared.class)
class QueryParserTest {
  private final Cluster cluster;

  QueryParserTest(Cluster cluster) {
    this.cluster = cluster;
  }

  /** Returns the titles that four shards find, having held them equal to those of one. */
  private List<String> titles(String... params) {
    String[] all = with(params, "sort=id asc", "rows=100");
    List<String> four = cluster.get("four/select", all).titles();
    assertThat(four).isEqualTo(cluster.get("one/select", all).titles());
    return four;
  }

  @Test
  void forgivesTyposAndSpaces() {
    assertThat(titles("q={!graffe q.op=AND}kichen fuacet")).containsExactly("kitchen faucet");
    assertThat(titles("q=gardenhose", "defType=graffe")).contains("the garden hose");
    assertThat(titles("q={!graffe}ketle primmer"))
        .containsExactlyInAnyOrder("tea kettle", "sinc primer");
    assertThat(titles("q={!graffe qf=trie}shandaleer")).containsExactly("crystal chandelier");
    assertThat(titles("q={!graffe qf=stems q.op=AND}the dor higes")).containsExactly("door hinges");
    assertThat(titles("q={!graffe qf=bare_stems}batteris")).containsExactly("spare batteries");
  }

  @Test
  void doesNotExpandAWordThatOnlyOneShardHolds() {
    assertThat(titles("q={!graffe}sinc")).containsExactly("sinc primer");
    assertThat(titles("q=*:*", "fq={!graffe}sinc")).containsExactly("sinc primer");
    assertThat(titles("q={!bool should=$a should=$b}", "a={!graffe}sinc", "b={!graffe}facet"))
        .containsExactlyInAnyOrder("sinc primer", "facet cutter");
  }

  @Test
  void withoutTheComponentEachShardDecidesAlone() {
    assertThat(cluster.get("four/ungathered", "q={!graffe qf=title}sinc").titles())
        .contains("sinc primer", "the kitchen sink");
  }

  @Test
  void searchesAFieldThatMostShardsLack() {
    assertThat(titles("q={!graffe qf='title note' q.op=AND}discontinud fuacet"))
        .containsExactly("chrome faucet");
  }

  @Test
  void takesAModelAndLimits() {
    assertThat(titles("q={!graffe top=1 model=own.model}hosx")).containsExactly("host stand");
    assertThat(titles("q=hosx", "defType=graffe", "graffe.top=1")).hasSize(4);
    assertThat(titles("q={!graffe maxEdits=0}fuacet")).isEmpty();
  }

  @Test
  void noCharacterIsAnOperator() {
    assertThat(titles("defType=graffe", "expandMacros=false", "q=-ketle) \"${x} &v=a +* ?"))
        .containsExactly("tea kettle");
    assertThat(titles("defType=graffe", "q=")).isEmpty();
  }

  @Test
  void servesTheOtherComponentsAndLeaksNothing() {
    Reply reply =
        cluster.get(
            "four/select",
            "q={!graffe}sinc ketle",
            "hl=true",
            "facet=true",
            "facet.field=aisle",
            "facet.mincount=1",
            "json.facet={aisles:{type:terms,field:aisle,refine:true}}",
            "debugQuery=true",
            "echoParams=all",
            "spellcheck=true",
            "spellcheck.collate=true",
            "spellcheck.maxCollationTries=2",
            "spellcheck.collateExtendedResults=true");
    assertThat(reply.at("/highlighting").toString()).contains("<em>kettle</em>", "<em>sinc</em>");
    assertThat(reply.at("/facet_counts/facet_fields/aisle"))
        .hasToString("[\"kitchen\",1,\"paint\",1]");
    assertThat(reply.at("/facets/count").asInt()).isEqualTo(2);
    assertThat(reply.at("/debug/parsedquery").asText()).contains("kettle");
    assertThat(reply.collations()).containsExactly("{!graffe}sinc kettle");
    assertThat(reply.at("/spellcheck/collations/1/hits").asInt()).isEqualTo(2);
    assertThat(reply.at("/responseHeader").toString()).doesNotContain("graffe.");
    assertThat(reply.body().fieldNames()).toIterable().noneMatch(name -> name.contains("graffe"));
  }

  @Test
  void namesAWrongFieldModelOrParameter() {
    for (String collection : Catalogue.BOTH) {
      String path = collection + "/select";
      cluster.get(path, "q={!graffe qf=titel}hose").assertRefused("no field \"titel\"");
      cluster.get(path, "q={!graffe qf=title^2}hose").assertRefused("qf", "boosts");
      cluster.get(path, "q={!graffe model=qwerty}hose").assertRefused("no model \"qwerty\"");
      cluster.get(path, "q={!graffe top=many}hose").assertRefused("top", "\"many\"");
      cluster.get(path, "q={!graffe q.op=XOR}hose").assertRefused("q.op", "\"XOR\"");
      cluster.get(path, "q={!graffe edits=1}hose").assertRefused("no parameter \"edits\"");
      cluster.get(path, "q={!graffe}" + "hose ".repeat(300)).assertRefused("limit");
      cluster.get(collection + "/ungathered", "q={!graffe}hose").assertRefused("qf or df");
      cluster.get(collection + "/misordered", "q=*:*").assertRefused("first-components");
    }
  }
}

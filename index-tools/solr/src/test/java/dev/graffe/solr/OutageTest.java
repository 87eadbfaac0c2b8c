package dev.graffe.solr;

import static dev.graffe.solr.Cluster.with;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Cluster.Shared.class)
class OutageTest {
  private static final String TOLERANT = "shards.tolerant=true";
  private static final String[] SPELL = {
    "q=fuacet",
    "spellcheck=true",
    "spellcheck.extendedResults=true",
    "spellcheck.collate=true",
    "spellcheck.maxCollationTries=2",
    "spellcheck.collateExtendedResults=true"
  };
  private static final String[] SEARCH = {"q={!graffe top=1}fuacet"};

  @Test
  void aNodeDownGivesSolrsErrorOrPartialResultAndComesBackWhole(Cluster cluster) throws Exception {
    cluster.get("four/suggest", "suggest.build=true", "suggest.q=a").ok();
    JsonNode completions = cluster.get("four/suggest", "suggest.q=fuacet").at("/suggest");
    assertThat(completions.findValuesAsText("term")).hasSizeGreaterThan(5);
    String[] byTrie = with(SPELL, "spellcheck.dictionary=trie");
    JsonNode spelling = cluster.get("four/select", byTrie).at("/spellcheck");

    cluster.stopSecondNode();
    try {
      int usual = cluster.get("four/select", "q=faucet").status();
      assertThat(usual).isGreaterThanOrEqualTo(500);
      assertThat(cluster.get("four/select", SPELL).status()).isEqualTo(usual);
      assertThat(cluster.get("four/select", SEARCH).status()).isEqualTo(usual);
      assertThat(cluster.get("four/suggest", "suggest.q=fuacet").status()).isEqualTo(usual);

      List<String> left = cluster.get("four/select", "q=faucet", TOLERANT).titles();
      assertThat(left).hasSizeBetween(1, 4);
      Reply spelt = cluster.get("four/select", with(SPELL, TOLERANT));
      assertThat(spelt.entry("fuacet").at("/suggestion/0/freq").asInt()).isEqualTo(left.size());
      assertThat(spelt.at("/spellcheck/collations/1/hits").asInt()).isEqualTo(left.size());
      Reply found = cluster.get("four/select", with(SEARCH, TOLERANT));
      assertThat(found.titles()).containsExactlyInAnyOrderElementsOf(left);
      Reply completed = cluster.get("four/suggest", "suggest.q=fuacet", TOLERANT);
      assertThat(completed.completions("term")).containsAll(left);
      assertThat(List.of(spelt, found, completed))
          .allMatch(reply -> reply.at("/responseHeader/partialResults").asBoolean());
    } finally {
      cluster.startSecondNode();
    }

    // The suggester is not built on startup, so this is what it stored.
    assertThat(cluster.get("four/suggest", "suggest.q=fuacet").at("/suggest"))
        .isEqualTo(completions);
    assertThat(cluster.get("four/select", byTrie).at("/spellcheck")).isEqualTo(spelling);
  }
}

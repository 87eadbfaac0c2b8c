package dev.graffe.solr;

import static dev.graffe.solr.Cluster.with;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Cluster.Shared.class)
class SuggesterTest {
  private final Cluster cluster;

  SuggesterTest(Cluster cluster) {
    this.cluster = cluster;
  }

  @BeforeAll
  static void build(Cluster cluster) {
    Catalogue.BOTH.forEach(
        name -> cluster.get(name + "/suggest", "suggest.buildAll=true", "suggest.q=a").ok());
  }

  /** Returns the terms that four shards give, having held them equal to those of one. */
  private List<String> terms(String typed, String... params) {
    String[] all = with(params, "suggest.q=" + typed);
    List<String> four = cluster.get("four/suggest", all).completions("term");
    assertThat(four).isEqualTo(cluster.get("one/suggest", all).completions("term"));
    return four;
  }

  @Test
  void keepsGraffesOrderAcrossShards() {
    assertThat(terms("faucet", "suggest.count=3"))
        .containsExactly("faucet", "chrome faucet", "kitchen faucet");
    assertThat(terms("sinc", "suggest.count=2")).startsWith("sinc primer");
    assertThat(terms("kichen fau")).containsExactly("kitchen faucet");
  }

  @Test
  void reportsTrueWeightsOnRequest() {
    String[] params = {"suggest.dictionary=byWeight", "suggest.q=faucet"};
    assertThat(cluster.get("one/suggest", params).completions("weight")).startsWith("1", "900");
    assertThat(cluster.get("four/suggest", params).completions("weight")).startsWith("900", "800");
  }

  @Test
  void carriesPayloads() {
    assertThat(cluster.get("four/suggest", "suggest.q=crome").completions("payload"))
        .containsExactly("p0");
  }

  @Test
  void filtersByContexts() {
    assertThat(terms("fuacet", "suggest.cfq=garden")).containsExactly("garden faucet handle");
    assertThat(terms("fuacet", "suggest.cfq=kitchen OR sale"))
        .containsExactly("kitchen faucet", "brass faucet");
    assertThat(terms("faucet", "suggest.cfq=bath AND sale", "suggest.count=1"))
        .containsExactly("brass faucet");
    assertThat(terms("faucet", "suggest.cfq=-bath -gems"))
        .containsExactly("kitchen faucet", "garden faucet handle");
    assertThat(terms("faucet", "suggest.cfq=kit*")).containsExactly("kitchen faucet");
    assertThat(terms("faucet", "suggest.cfq=nowhere")).isEmpty();
  }

  @Test
  void namesAWrongParameter() {
    for (String collection : Catalogue.BOTH) {
      String path = collection + "/suggest";
      cluster.get(path, "suggest.q=hose", "suggest.count=0").assertRefused("suggest.count");
      cluster
          .get(path, "suggest.q=hose", "suggest.cfq=bath~1")
          .assertRefused("suggest.cfq", "bath~1");
    }
  }
}

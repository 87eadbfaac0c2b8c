package dev.graffe.solr;

import static dev.graffe.solr.Cluster.with;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Cluster.Shared.class)
class SpellCheckerTest {
  private static final String COLLATE = "spellcheck.collate=true";
  private static final String EXTENDED = "spellcheck.extendedResults=true";
  private static final String FIVE = "spellcheck.count=5";
  private static final String TRIES = "spellcheck.maxCollationTries=10";

  private final Cluster cluster;

  SpellCheckerTest(Cluster cluster) {
    this.cluster = cluster;
  }

  /** Returns the reply of four shards, having held its spelling equal to that of one. */
  private Reply check(String query, String... params) {
    String[] all = with(params, "spellcheck=true", "q=" + query);
    Reply four = cluster.get("four/select", all);
    assertThat(four.at("/spellcheck").toString())
        .isEqualTo(cluster.get("one/select", all).at("/spellcheck").toString());
    return four;
  }

  private void assertRefused(String param, String... named) {
    for (String collection : Catalogue.BOTH) {
      cluster
          .get(collection + "/select", "q=fuacet", "spellcheck=true", param)
          .assertRefused(named);
    }
  }

  @Test
  void answersInTheFormatOfSolrsOwnChecker() {
    String[] params = {
      EXTENDED, COLLATE, TRIES, "spellcheck.collateExtendedResults=true", "q.op=AND"
    };
    Reply graffe = check("kitchen sinnk", params);
    assertThat(graffe.collations()).containsExactly("kitchen sink");
    Reply direct =
        cluster.get(
            "one/select",
            with(params, "q=kitchen sinnk", "spellcheck=true", "spellcheck.dictionary=direct"));
    assertThat(graffe.at("/spellcheck")).isEqualTo(direct.at("/spellcheck"));
  }

  @Test
  void givesTheReplyThatTheManualShows() throws IOException {
    String manual = Files.readString(Path.of("../../docs/solr.md"));
    String shown = manual.split("```json", -1)[1].split("```", -1)[0];
    assertThat(check("kitchen sinnk", "q.op=AND", EXTENDED, COLLATE).at("/spellcheck"))
        .isEqualTo(new ObjectMapper().readTree("{" + shown + "}").get("spellcheck"));
  }

  @Test
  void sumsFrequenciesAndLeaksNothing() {
    Reply reply = check("fuacet", EXTENDED, COLLATE, "echoParams=all", "shards.info=true");
    assertThat(reply.entry("fuacet").get("suggestion"))
        .hasToString("[{\"word\":\"faucet\",\"freq\":5}]");
    assertThat(reply.at("/spellcheck/correctlySpelled").toString()).isEqualTo("false");
    assertThat(check("faucet", EXTENDED).at("/spellcheck/correctlySpelled").asBoolean()).isTrue();
    assertThat(reply.body().toString()).doesNotContain("graffe");
  }

  @Test
  void ranksByTheErrorModelAndTheCountsOfAllShards() {
    assertThat(check("teh", FIVE).suggestions("teh")).startsWith("the").contains("ten", "tea");
    assertThat(check("hosx", FIVE).suggestions("hosx")).startsWith("hose").contains("host");
  }

  @Test
  void leavesAWordThatOnlyOneShardHolds() {
    for (String word : List.of("sinc", "facet", "host")) {
      Reply reply = check(word, FIVE, COLLATE);
      assertThat(reply.at("/spellcheck")).hasToString("{\"suggestions\":[],\"collations\":[]}");
    }
    assertThat(check("sinc fuacet", COLLATE).collations()).containsExactly("sinc faucet");
  }

  @Test
  void collatesNothingForAQueryThatIsLikelyRight() {
    assertThat(check("gas hose", COLLATE).collations()).isEmpty();
    assertThat(check("gas hose", COLLATE, "spellcheck.default.cautious=false").collations())
        .containsExactly("gate hose");
    assertThat(check("gas hose").suggestions("gas")).containsExactly("gate");
  }

  @Test
  void stopsCountingDeletedDocuments() {
    Catalogue.createSharded(cluster, "changing");
    // Solr drops a segment that is mostly deleted, so each shard keeps other titles.
    List<Map<String, Object>> documents = new ArrayList<>();
    for (int id = 0; id < 80; id++) {
      String title = id < 3 ? "mallet" : id == 3 ? "pallet" : "filler";
      documents.add(Catalogue.document(id, "abcd".substring(id % 4, id % 4 + 1), title));
    }
    cluster.add("changing", documents);
    assertThat(counts("xallet")).containsOnly("mallet 3, pallet 1");
    cluster.delete("changing", "id:p0");
    assertThat(counts("xallet")).containsOnly("mallet 2, pallet 1");
    cluster.delete("changing", "title:mallet");
    assertThat(counts("xallet")).containsOnly("pallet 1");
    assertThat(counts("mallet")).containsOnly("pallet 1");
    Reply terms = cluster.get("changing/select", "terms=true", "terms.fl=title", "q=*:*");
    assertThat(terms.at("/terms").toString()).as("the terms still in the index").contains("mallet");
  }

  /** Returns what each kind of field suggests for a word, with the counts. */
  private List<String> counts(String word) {
    return List.of("default", "trie", "stems").stream()
        .map(
            dictionary -> {
              List<String> counts = new ArrayList<>();
              String[] params = {"spellcheck=true", "spellcheck.dictionary=" + dictionary};
              Reply reply =
                  cluster.get("changing/select", with(params, "q=" + word, FIVE, EXTENDED));
              for (JsonNode each : reply.entry(word).path("suggestion")) {
                if (each.get("word").asText().endsWith("allet")) {
                  counts.add(each.get("word").asText() + " " + each.get("freq"));
                }
              }
              return String.join(", ", counts.stream().sorted().toList());
            })
        .toList();
  }

  @Test
  void doubtsKnownWordsOnRequest() {
    Reply popular = check("hole", FIVE, EXTENDED, "spellcheck.onlyMorePopular=true");
    assertThat(popular.suggestions("hole")).startsWith("hose").doesNotContain("host");
    assertThat(popular.entry("hole").get("origFreq").asInt()).isEqualTo(1);
    assertThat(check("hose", FIVE, "spellcheck.onlyMorePopular=true").suggestions("hose"))
        .isEmpty();
    assertThat(check("hose", FIVE, "spellcheck.alternativeTermCount=2").suggestions("hose"))
        .containsExactlyInAnyOrder("hole", "host");
    assertThat(
            check("garden hole", "spellcheck.alternativeTermCount=2", COLLATE, TRIES, "q.op=AND")
                .collations())
        .containsExactly("garden hose");
  }

  @Test
  void honoursMaxResultsAccuracyAndCount() {
    assertThat(check("hose fuacet", "spellcheck.maxResultsForSuggest=3").suggestions("fuacet"))
        .isEmpty();
    assertThat(check("hose fuacet", "spellcheck.maxResultsForSuggest=4").suggestions("fuacet"))
        .containsExactly("faucet");
    assertThat(check("fuacet", FIVE).suggestions("fuacet")).contains("faucet", "facet", "faucets");
    assertThat(check("fuacet", FIVE, "spellcheck.accuracy=0.82").suggestions("fuacet"))
        .containsExactly("faucet");
    assertThat(check("fuacet", "spellcheck.count=0", COLLATE).collations()).isEmpty();
  }

  @Test
  void takesSpellcheckQBuildAndReload() {
    assertThat(check("*:*", "spellcheck.q=Brass Fuacet", COLLATE).collations())
        .containsExactly("Brass faucet");
    for (String command : List.of("build", "reload")) {
      Reply reply = check("fuacet", "spellcheck." + command + "=true");
      assertThat(reply.at("/command").asText()).isEqualTo(command);
      assertThat(reply.suggestions("fuacet")).containsExactly("faucet");
    }
  }

  @Test
  void collatesAroundTheQuerysSyntax() {
    assertThat(check("title:fuacet AND -title:\"garden hosse\"^2", COLLATE).collations())
        .containsExactly("title:faucet AND -title:\"garden hose\"^2");
    assertThat(check("{!lucene df=title}fuacet", COLLATE).collations())
        .containsExactly("{!lucene df=title}faucet");
    assertThat(check("brass AND gardenhose", COLLATE).collations())
        .containsExactly("brass AND (garden AND hose)");
  }

  @Test
  void splitsAndJoinsWordsInACollation() {
    assertThat(check("kitchenfaucet", COLLATE).collations()).containsExactly("kitchen faucet");
    Reply joined = check("digital thermo stat", COLLATE);
    assertThat(joined.collations()).containsExactly("digital thermostat");
    assertThat(joined.suggestions("thermo stat")).containsExactly("thermostat");
    assertThat(check("kitchenfaucet", COLLATE, "spellcheck.default.wordBreaks=false").collations())
        .isEmpty();
  }

  @Test
  void triesCollationsOnAllShards() {
    String[] tried = {FIVE, COLLATE, TRIES, "spellcheck.collateExtendedResults=true"};
    assertThat(check("fuacet cutter", FIVE, COLLATE, "q.op=AND").collations())
        .containsExactly("faucet cutter");
    assertThat(check("fuacet cutter", with(tried, "q.op=AND")).collations())
        .containsExactly("facet cutter");
    assertThat(check("fuacet cutter", with(tried, "spellcheck.collateParam.q.op=AND")).collations())
        .containsExactly("facet cutter");
    assertThat(check("fuacet", with(tried, "fq=aisle:gems")).collations()).containsExactly("facet");
    Reply several =
        check(
            "fuacet", with(tried, "spellcheck.maxCollations=2", "facet=true", "facet.field=aisle"));
    assertThat(several.at("/spellcheck/collations").findValuesAsText("hits"))
        .containsExactly("5", "1");
    assertThat(check("fuacet", with(tried, "group=true", "group.field=shard")).collations())
        .containsExactly("faucet");
    assertThat(cluster.get("four/always", "q=fuacet").collations()).containsExactly("faucet");
  }

  @Test
  void triesTheCollationOfAJsonRequest() {
    Map<String, Object> request =
        Map.of(
            "query", "fuacet",
            "filter", "aisle:gems",
            "params",
                Map.of(
                    "spellcheck",
                    true,
                    "spellcheck.count",
                    5,
                    "spellcheck.collate",
                    true,
                    "spellcheck.maxCollationTries",
                    5));
    assertThat(cluster.postJson("four/select", request).collations()).containsExactly("facet");
  }

  @Test
  void worksBesideTheWordBreakChecker() {
    Reply reply =
        check(
            "gardenhose fuacet",
            "spellcheck.dictionary=default",
            "spellcheck.dictionary=wordbreak",
            "spellcheck.default.wordBreaks=false",
            FIVE,
            COLLATE,
            TRIES,
            "q.op=OR");
    assertThat(reply.suggestions("gardenhose")).contains("garden hose");
    assertThat(reply.suggestions("fuacet")).startsWith("faucet");
    assertThat(reply.collations()).containsExactly("garden hose faucet");
  }

  @Test
  void offersWholeWordsFromAStemmedStoredField() {
    Reply reply =
        check(
            "*:*", "spellcheck.dictionary=stems", "spellcheck.q=the bateries hinge higes", COLLATE);
    assertThat(reply.suggestions("higes")).containsExactly("hinges");
    assertThat(reply.collations()).containsExactly("the batteries hinge hinges");
  }

  @Test
  void thePostingsFormatReachesFurtherOnEveryShard() {
    Map.of(
            "shandaleer", "chandelier",
            "floresant", "fluorescent",
            "driwawll", "drywall",
            "thurmastatt", "thermostat")
        .forEach(
            (typed, meant) ->
                assertThat(check(typed, "spellcheck.dictionary=trie").suggestions(typed))
                    .containsExactly(meant));
    assertThat(check("shandaleer").suggestions("shandaleer")).isEmpty();
  }

  @Test
  void takesAModelFromTheConfigSet() {
    assertThat(check("hosx").suggestions("hosx")).containsExactly("hose");
    assertThat(check("hosx", "spellcheck.default.model=own.model").suggestions("hosx"))
        .containsExactly("host");
  }

  @Test
  void aQueryPastTheLimitsIsStillSearched() {
    Reply reply = check("fuacet " + "hose ".repeat(300) + "x".repeat(1200), COLLATE);
    assertThat(reply.suggestions("fuacet")).containsExactly("faucet");
    assertThat(reply.titles()).hasSize(4);
  }

  @Test
  void namesAWrongFieldModelOrParameter() {
    assertRefused("spellcheck.default.field=titel", "no field \"titel\"");
    assertRefused("spellcheck.default.field=sales", "\"sales\" is not an indexed text");
    assertRefused("spellcheck.default.field=bare_stems", "\"bare_stems\" holds stems");
    assertRefused("spellcheck.default.model=qwerty", "no model \"qwerty\"", "kernighan");
    assertRefused("spellcheck.default.model=absent.model", "no model \"absent.model\"");
    assertRefused("spellcheck.default.model=schema.xml", "no model \"schema.xml\"");
    assertRefused("spellcheck.default.model=broken.model", "broken.model", "line 2");
    assertRefused("spellcheck.default.maxEdits=9", "maxEdits", "\"9\"");
    assertRefused("spellcheck.default.maxEdit=1", "no parameter \"maxEdit\"");
    assertRefused("spellcheck.count=-1", "spellcheck.count", "\"-1\"");
    assertRefused("spellcheck.accuracy=2", "spellcheck.accuracy", "\"2\"");
  }

  @Test
  void aWrongSettingStopsACoreFromStartingAndIsLogged() {
    String field = "absent" + System.nanoTime();
    cluster.create("badField", 1, "property.spell.field=" + field).assertRefused("badField");
    assertThat(Path.of("target/solr.log")).content().contains("no field \"" + field + "\"");
  }
}

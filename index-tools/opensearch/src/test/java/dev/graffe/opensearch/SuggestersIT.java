package dev.graffe.opensearch;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.graffe.model.ErrorModel;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.opensearch.action.search.SearchResponse;
import org.opensearch.common.xcontent.json.JsonXContent;
import org.opensearch.core.ParseField;
import org.opensearch.core.xcontent.DeprecationHandler;
import org.opensearch.core.xcontent.NamedXContentRegistry;
import org.opensearch.core.xcontent.XContentParser;
import org.opensearch.search.suggest.Suggest;
import org.opensearch.search.suggest.phrase.PhraseSuggestion;
import org.opensearch.search.suggest.term.TermSuggestion;

class SuggestersIT {
  private static final String WORDS = "'graffe_term':{'field':'title'}";
  private static final String PHRASE =
      "'graffe_phrase':{'field':'title','highlight':{'pre_tag':'<em>','post_tag':'</em>'}}";

  private final Rest rest = Hardware.load();

  private List<String> words(String index, String word, String parameters) {
    return Rest.options(rest.suggest(index, word, "'graffe_term':{" + parameters + "}").get(0));
  }

  @Test
  void givesEachWordAnEntryWithSummedCounts() {
    JsonNode entries = rest.suggest(Hardware.FOUR, "claw, Hamer", WORDS);
    assertThat(entries).hasSize(2);
    assertThat(entries.get(0))
        .isEqualTo(Rest.json("{'text':'claw','offset':0,'length':4,'options':[]}"));
    assertThat(entries.at("/1/text").asText()).isEqualTo("Hamer");
    assertThat(entries.at("/1/offset").asInt()).isEqualTo(6);
    assertThat(Rest.options(entries.get(1))).containsExactly("hammer", "hamper");
    assertThat(entries.get(1).findValuesAsText("freq")).containsExactly("6", "1");
    assertThat(entries.at("/1/options/0/score").asDouble())
        .isGreaterThan(entries.at("/1/options/1/score").asDouble());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        Hardware.FOUR,
        Hardware.MANY,
        Hardware.MANY + "?batched_reduce_size=2",
        Hardware.OTHER + "," + Hardware.FOUR
      })
  void answersAsOneShardDoes(String indices) {
    String text = "kichen fuacet hamer hamper cordlessdrill";
    for (String suggester :
        List.of(WORDS, PHRASE, "'graffe_term':{'field':'title','suggest_mode':'always'}")) {
      JsonNode ofOne = rest.suggest(Hardware.ONE, text, suggester);
      assertThat(Rest.options(ofOne.get(0)).get(0)).startsWith("kitchen");
      assertThat(rest.suggest(indices, text, suggester)).isEqualTo(ofOne);
    }
  }

  @Test
  void sumsOverIndicesAndClusters() {
    String seed = Cluster.shared().transportAddress(1);
    rest.ok(
        "PUT",
        "/_cluster/settings",
        "{'persistent':{'cluster.remote.self.seeds':['" + seed + "']}}");
    try {
      for (String second : List.of(Hardware.FOUR, "self:" + Hardware.FOUR)) {
        String both = Hardware.ONE + "," + second;
        assertThat(rest.suggest(both, "hamer", WORDS).findValuesAsText("freq"))
            .containsExactly("12", "2");
        assertThat(rest.suggest(both, "claw hamer", PHRASE).at("/0/advice").asText())
            .isEqualTo("replace");
        assertThat(
                rest.hits(
                    both, "{'graffe_match':{'query':'hampr','field':'title','max_expansions':1}}"))
            .containsExactly("6", "6");
      }
    } finally {
      rest.ok("PUT", "/_cluster/settings", "{'persistent':{'cluster.remote.self.seeds':null}}");
    }
  }

  @Test
  void leavesAWordThatOnlyOneShardHolds() {
    assertThat(
            Rest.options(rest.suggest(Hardware.FOUR, "hamper", "'term':{'field':'title'}").get(0)))
        .as("the term suggester, which shows that other shards would correct it")
        .contains("hammer");
    assertThat(words(Hardware.FOUR, "hamper", "'field':'title'")).isEmpty();
    JsonNode entry = rest.suggest(Hardware.FOUR, "laundry hamper", PHRASE).get(0);
    assertThat(Rest.options(entry)).isEmpty();
    assertThat(entry.get("advice").asText()).isEqualTo("silent");
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {"plain,{}", "tries,{'graffe.fields':['title']}"})
  void stopsCountingDeletedDocuments(String name, String settings) {
    String index = "deletions-" + name;
    rest.create(index, 2, settings, Hardware.MAPPINGS);
    rest.addTitles(index, 0, Hardware.TITLES);
    // Enough others that no merge drops the deleted ones.
    rest.addTitles(index, 100, Collections.nCopies(200, "nails"));
    String request =
        "{'size':0,'query':{'match_all':{}},'suggest':{'s':{'text':'hamer hamper'," + WORDS + "}}}";
    String cached = index + "?request_cache=true";
    JsonNode before = rest.search(cached, request).at("/suggest/s");
    assertThat(before.findValuesAsText("freq")).containsExactly("6", "1");
    assertThat(rest.search(cached, request).at("/suggest/s")).isEqualTo(before);
    assertThat(
            rest.ok("GET", "/" + index + "/_stats", "")
                .at("/_all/total/request_cache/hit_count")
                .asInt())
        .isPositive();

    for (int id : new int[] {0, 1, 6}) {
      rest.ok("DELETE", "/" + index + "/_doc/" + id + "?refresh", "");
    }
    assertThat(rest.ok("GET", "/" + index + "/_stats", "").at("/_all/total/docs/deleted").asInt())
        .isPositive();
    JsonNode after = rest.search(cached, request).at("/suggest/s");
    assertThat(Rest.options(after.get(0))).containsExactly("hammer");
    assertThat(Rest.options(after.get(1))).containsExactly("hammer");
    assertThat(after.findValuesAsText("freq")).containsExactly("4", "4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          hamer    | 'field':'title','size':1                      | hammer
          hamer    | 'field':'title','min_doc_freq':2              | hammer
          hamer    | 'field':'title','min_word_length':6           |
          hmaer    | 'field':'title','max_edits':1                 |
          hamper   | 'field':'title','suggest_mode':'popular'      | hammer
          hammer   | 'field':'title','suggest_mode':'popular'      |
          hammer   | 'field':'title','suggest_mode':'always'       | hamper
          fuacet   | 'field':'name','shard_size':50                | faucet
          fuacet   | 'fields':['unused','tit*e']                   | faucet
          fuacet   | 'field':'unused'                              |
          cafe     | 'field':'title'                               | café
          makita   | 'field':'title.cased'                         | Makita
          Makita   | 'field':'title'                               |
          Makita   | 'field':'title','analyzer':'whitespace'       | makita
          bateries | 'field':'title.english'                       | batteries
          battery  | 'field':'title.english'                       |
          clw hammer | 'field':'title.exact'                       | claw hammer
          """)
  void followsItsParameters(String word, String parameters, String expected) {
    assertThat(String.join(",", words(Hardware.FOUR, word, parameters)))
        .isEqualTo(expected == null ? "" : expected);
  }

  @Test
  void answersForAnIndexWithNoDocuments() {
    rest.create("empty", 2, "{}", Hardware.MAPPINGS);
    assertThat(words("empty", "hamer", "'field':'title.english'")).isEmpty();
    assertThat(Rest.options(rest.suggest("empty", "hamer", PHRASE).get(0))).isEmpty();
    assertThat(rest.suggest(Hardware.FOUR, "", WORDS)).isEmpty();
    assertThat(Rest.options(rest.suggest(Hardware.FOUR, "", PHRASE).get(0))).isEmpty();
  }

  @Test
  void findsTheWordsBehindStemsWhereverTheirTextIs() {
    rest.create(
        "stems",
        1,
        "{}",
        """
        {'_source':{'excludes':['kept']},'properties':{
          'all':{'type':'text','analyzer':'english'},
          'kept':{'type':'text','analyzer':'english','store':true},
          'brand':{'type':'keyword','copy_to':'all'},
          'maker':{'properties':{'notes':{'type':'text','analyzer':'english'}}},
          'parts':{'type':'nested','properties':{'label':{'type':'text','analyzer':'english'}}}}}
        """);
    rest.ok(
        "PUT",
        "/stems/_doc/1?refresh",
        """
        {'brand':'Accessories','kept':'polishing','maker':[{'notes':[null,7,['galvanized']]}],
         'parts':[{'label':'hinges'},{'label':'assemblies'}]}
        """);
    assertThat(words("stems", "acessories", "'field':'all'")).containsExactly("accessories");
    assertThat(words("stems", "pollishing", "'field':'kept'")).containsExactly("polishing");
    assertThat(words("stems", "galvinized", "'field':'maker.notes'")).containsExactly("galvanized");
    assertThat(words("stems", "asemblies", "'field':'parts.label'")).containsExactly("assemblies");
  }

  @Test
  void correctsAWholeQueryAndEscapesItsText() {
    JsonNode entry = rest.suggest(Hardware.FOUR, "Kichen & fuacet <3", PHRASE).get(0);
    assertThat(entry.get("advice").asText()).isEqualTo("replace");
    assertThat(entry.at("/options/0/text").asText()).isEqualTo("Kitchen & faucet <3");
    assertThat(entry.at("/options/0/highlighted").asText())
        .isEqualTo("<em>Kitchen</em> &amp; <em>faucet</em> &lt;3");
    assertThat(entry.at("/options/0/score").asDouble()).isBetween(0.75, 1.0);
    String raw =
        "'graffe_phrase':{'field':'title','highlight':{'pre_tag':'[','post_tag':']','encoder':'none'}}";
    assertThat(
            rest.suggest(Hardware.FOUR, "claw & hamer", raw)
                .at("/0/options/0/highlighted")
                .asText())
        .isEqualTo("claw & [hammer]");
  }

  @Test
  void limitsReadingsBySizeAndScore() {
    String suggester = "'graffe_phrase':{'field':'title',%s}";
    assertThat(
            Rest.options(
                rest.suggest(Hardware.FOUR, "hamer", suggester.formatted("'size':5")).get(0)))
        .containsExactly("hammer", "hamper");
    for (String limit : List.of("'size':1", "'min_score':0.5")) {
      assertThat(
              Rest.options(rest.suggest(Hardware.FOUR, "hamer", suggester.formatted(limit)).get(0)))
          .containsExactly("hammer");
    }
  }

  @Test
  void usesAModelFromTheConfigFolder() throws IOException {
    String text = ErrorModel.named("uniform").withRule("z", "p", 0.5).toText();
    Cluster.shared().addConfig("z-for-p.model", text);
    assertThat(words(Hardware.FOUR, "hamzer", "'field':'title','model':'uniform'"))
        .startsWith("hammer");
    assertThat(words(Hardware.FOUR, "hamzer", "'field':'title','model':'z-for-p'"))
        .startsWith("hamper");
    assertThat(
            rest.hits(
                Hardware.FOUR,
                "{'graffe_match':{'query':'hamzer','field':'title','model':'z-for-p','max_expansions':1}}"))
        .containsExactly("6");
  }

  @Test
  void repliesSoThatTheStockParsersReadIt() throws IOException {
    JsonNode reply =
        rest.search(
            Hardware.FOUR + "?typed_keys",
            "{'suggest':{'text':'fuacet','words':{%s},'whole':{%s}}}".formatted(WORDS, PHRASE));
    NamedXContentRegistry stock =
        new NamedXContentRegistry(
            List.of(
                new NamedXContentRegistry.Entry(
                    Suggest.Suggestion.class,
                    new ParseField("term"),
                    (p, name) -> TermSuggestion.fromXContent(p, (String) name)),
                new NamedXContentRegistry.Entry(
                    Suggest.Suggestion.class,
                    new ParseField("phrase"),
                    (p, name) -> PhraseSuggestion.fromXContent(p, (String) name))));
    try (XContentParser parser =
        JsonXContent.jsonXContent.createParser(
            stock, DeprecationHandler.THROW_UNSUPPORTED_OPERATION, reply.toString())) {
      Suggest suggest = SearchResponse.fromXContent(parser).getSuggest();
      TermSuggestion words = suggest.getSuggestion("words");
      PhraseSuggestion whole = suggest.getSuggestion("whole");
      assertThat(words.getEntries().get(0).getOptions().get(0).getFreq()).isEqualTo(3);
      assertThat(whole.getEntries().get(0).getOptions().get(0).getHighlighted().string())
          .isEqualTo("<em>faucet</em>");
    }
  }
}

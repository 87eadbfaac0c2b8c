package dev.graffe.opensearch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graffe.model.ErrorModel;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalsIT {
  private final Rest rest = Hardware.load();

  @BeforeAll
  static void addModels() throws IOException {
    Cluster.shared().addConfig("broken.model", "graffe-model 1\nnonsense\n");
    Cluster.shared().addConfig("../outside.model", ErrorModel.named("uniform").toText());
  }

  private static String request(String kind, String text, String parameters) {
    return kind.equals("graffe_match")
        ? "{'query':{'graffe_match':{'query':'%s',%s}}}".formatted(text, parameters)
        : "{'suggest':{'s':{'text':'%s','%s':{%s}}}}".formatted(text, kind, parameters);
  }

  private void assertRefused(String path, String body, String named) {
    Rest.Reply reply = rest.send("POST", path, body);
    assertThat(reply.status()).as("%s: %s", body, reply.body()).isEqualTo(400);
    assertThat(reply.body().at("/error/root_cause/0/reason").asText())
        .as("%s", reply.body())
        .contains(named);
  }

  private void assertRefusedByAll(String text, String parameters, String named) {
    for (String kind : List.of("graffe_term", "graffe_phrase", "graffe_match")) {
      for (String index : List.of(Hardware.ONE, Hardware.FOUR)) {
        assertRefused("/" + index + "/_search", request(kind, text, parameters), named);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'field':'tittle'                      | field [tittle]
          'fields':['title','tittle']           | field [tittle]
          'field':'pri*'                        | field [pri*]
          'field':'price'                       | [price] of type [long]
          'field':'hidden'                      | [hidden]
          'field':'_id'                         | [_id]
          'field':'title^2'                     | no boost for a field, as in [title^2]
          'fields':[]                           | needs [field] or [fields]
          'fields':[{}]                         | [fields] must be
          'field':'title','model':'absent'      | unknown model [absent]
          'field':'title','model':'broken'      | graffe/broken.model, line 2
          'field':'title','model':'../outside'  | [../outside] is no name for a model
          'field':'title','analyzer':'klingon'  | analyzer [klingon]
          'field':'title','max_edits':5         | [max_edits] must be a whole number from 0 to 4
          'field':'title','max_edits':1.5       | [max_edits]
          'field':'title','fuzziness':2         | no parameter [fuzziness]
          """)
  void namesAWrongFieldModelOrParameter(String parameters, String named) {
    assertRefusedByAll("hamer", parameters, named);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          graffe_term   | 'size':0                     | [size]
          graffe_term   | 'shard_size':99999999999     | [shard_size]
          graffe_term   | 'suggest_mode':'often'       | [suggest_mode] must be one of missing, popular, always
          graffe_term   | 'min_doc_freq':-1            | [min_doc_freq]
          graffe_phrase | 'min_score':2                | [min_score]
          graffe_phrase | 'highlight':true             | [highlight] must be an object
          graffe_phrase | 'highlight':{'pre_tag':'<'}  | needs [post_tag]
          graffe_match  | 'operator':'xor'             | [operator]
          graffe_match  | 'boost':'NaN'                | [boost]
          graffe_match  | 'max_expansions':[1]         | [max_expansions]
          """)
  void namesAWrongParameterOfOneKind(String kind, String parameter, String named) {
    assertRefused(
        "/" + Hardware.FOUR + "/_search",
        request(kind, "hamer", "'field':'title'," + parameter),
        named);
  }

  @Test
  void refusesATextThatIsTooLong() {
    assertRefusedByAll("hamer ".repeat(200), "'field':'title'", "1200 characters");
    assertRefusedByAll("a ".repeat(300), "'field':'title'", "256");
  }

  @Test
  void refusesAMissingText() {
    String path = "/" + Hardware.FOUR + "/_search";
    assertRefused(path, "{'query':{'graffe_match':{'field':'title'}}}", "needs [query]");
    assertRefused(path, "{'suggest':{'s':{'graffe_term':{'field':'title'}}}}", "text");
    assertRefused(
        path, "{'suggest':{'s':{'prefix':'ham','graffe_term':{'field':'title'}}}}", "not [prefix]");
  }

  @Test
  void refusesTheQueryAsTheFilterOfAnAlias() {
    Rest.Reply reply =
        rest.send(
            "PUT",
            "/" + Hardware.ONE + "/_alias/hammers",
            "{'filter':{'graffe_match':{'query':'hamer','field':'title'}}}");
    assertThat(reply.status()).isEqualTo(400);
    assertThat(reply.body().toString()).contains("an alias or a percolator cannot keep it");
  }
}

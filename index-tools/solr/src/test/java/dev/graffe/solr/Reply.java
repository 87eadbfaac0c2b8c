package dev.graffe.solr;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.List;

/** Solr's answer to a request. */
record Reply(int status, JsonNode body) {
  Reply ok() {
    assertThat(status).as("the status of %s", body).isEqualTo(200);
    return this;
  }

  void assertRefused(String... named) {
    assertThat(status).as("the status of %s", body).isEqualTo(400);
    assertThat(body.at("/error/msg").asText()).contains(named);
  }

  JsonNode at(String pointer) {
    return ok().body.at(pointer);
  }

  /** Returns the spell checker's section for a word. */
  JsonNode entry(String word) {
    JsonNode pairs = at("/spellcheck/suggestions");
    for (int i = 0; i < pairs.size(); i += 2) {
      if (pairs.get(i).asText().equals(word)) {
        return pairs.get(i + 1);
      }
    }
    return MissingNode.getInstance();
  }

  List<String> suggestions(String word) {
    List<String> words = new ArrayList<>();
    entry(word).path("suggestion").forEach(each -> words.add(text(each, "word")));
    return words;
  }

  List<String> collations() {
    List<String> collations = new ArrayList<>();
    JsonNode pairs = at("/spellcheck/collations");
    for (int i = 1; i < pairs.size(); i += 2) {
      collations.add(text(pairs.get(i), "collationQuery"));
    }
    return collations;
  }

  List<String> titles() {
    return at("/response/docs").findValuesAsText("title");
  }

  /** Returns one part of each of the suggester's results. */
  List<String> completions(String part) {
    return at("/suggest").findValuesAsText(part);
  }

  private static String text(JsonNode plainOrExtended, String name) {
    return (plainOrExtended.isObject() ? plainOrExtended.get(name) : plainOrExtended).asText();
  }
}

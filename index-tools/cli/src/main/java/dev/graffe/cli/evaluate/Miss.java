package dev.graffe.cli.evaluate;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Locale;

/**
 * A pair whose intended text did not come first, and why.
 *
 * @param rank its place among everything retrieved, from 1; 0 if it is absent
 */
record Miss(QueryResult result, Cause cause, int rank) {
  enum Cause {
    NOT_IN_INDEX("not in the index"),
    RETRIEVAL("lost in retrieval"),
    RANKING("lost in ranking");

    private final String phrase;

    Cause(String phrase) {
      this.phrase = phrase;
    }
  }

  String line() {
    return result.pair().typed()
        + " -> "
        + result.pair().intended()
        + ": "
        + cause.phrase
        + (rank > 0 ? " (rank " + rank + ")" : "")
        + "; got "
        + (result.answers().isEmpty() ? "nothing" : String.join(", ", result.answers()));
  }

  void write(JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("typed", result.pair().typed());
    json.writeStringField("intended", result.pair().intended());
    json.writeNumberField("count", result.pair().count());
    json.writeStringField("cause", cause.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    if (rank > 0) {
      json.writeNumberField("rank", rank);
    }
    json.writeArrayFieldStart("results");
    for (String answer : result.answers()) {
      json.writeString(answer);
    }
    json.writeEndArray();
    json.writeEndObject();
  }
}

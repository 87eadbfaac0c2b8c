package dev.graffe.cli.evaluate;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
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
    RANKING("lost in ranking"),
    /** Lost in either, for a search, of which only the first page is read. */
    NOT_AMONG_TEN("not among the first ten");

    private final String phrase;

    Cause(String phrase) {
      this.phrase = phrase;
    }

    /** Names the cause, and the rank unless it is 0. */
    String phrase(int rank) {
      return phrase + (rank > 0 ? " (rank " + rank + ")" : "");
    }

    /** Writes the cause, and the rank unless it is 0. */
    void write(int rank, JsonGenerator json) throws IOException {
      json.writeStringField("cause", name().toLowerCase(Locale.ROOT).replace('_', '-'));
      if (rank > 0) {
        json.writeNumberField("rank", rank);
      }
    }
  }

  String line() {
    return result.pair().typed()
        + " -> "
        + result.pair().intended()
        + ": "
        + cause.phrase(rank)
        + "; got "
        + (result.answers().isEmpty() ? "nothing" : String.join(", ", result.answers()));
  }

  void write(JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("typed", result.pair().typed());
    json.writeStringField("intended", result.pair().intended());
    json.writeNumberField("count", result.pair().count());
    cause.write(rank, json);
    writeStrings("results", result.answers(), json);
    json.writeEndObject();
  }

  static void writeStrings(String name, List<String> values, JsonGenerator json)
      throws IOException {
    json.writeFieldName(name);
    json.writeArray(values.toArray(String[]::new), 0, values.size());
  }
}

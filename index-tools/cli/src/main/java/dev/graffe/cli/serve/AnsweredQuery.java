package dev.graffe.cli.serve;

import dev.graffe.cli.output.Json;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.OptionalLong;

/**
 * All that the server keeps of a visitor's query. Nothing in it says who asked.
 *
 * @param total the total of a search, the number of other results, or none for a correction
 * @param missing the words that the first result of a search does not match
 * @param typing whether the client said that the visitor was still typing
 * @param filtered whether there was a filter. Its value could name a customer, and is not kept
 */
record AnsweredQuery(
    String route,
    String query,
    OptionalLong total,
    List<String> missing,
    boolean typing,
    boolean filtered) {

  /** Returns its line of the log. An exact time would tie it to a line in a proxy's log. */
  String json(Instant now) throws IOException {
    return Json.object(
        json -> {
          json.writeStringField("time", now.truncatedTo(ChronoUnit.MINUTES).toString());
          json.writeStringField("route", route);
          json.writeStringField("query", query);
          if (total.isPresent()) {
            json.writeNumberField("total", total.getAsLong());
          }
          if (!missing.isEmpty()) {
            Json.strings(json, "missing", missing);
          }
          if (typing) {
            json.writeBooleanField("typing", true);
          }
          if (filtered) {
            json.writeBooleanField("filtered", true);
          }
        });
  }
}

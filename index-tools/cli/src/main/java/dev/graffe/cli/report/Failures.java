package dev.graffe.cli.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.graffe.cli.input.log.Route;
import dev.graffe.cli.output.Answer;
import dev.graffe.cli.output.Json;
import dev.graffe.cli.output.Printable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The answer of {@code report}.
 *
 * @param searches how many searches the log holds
 * @param failures the commonest failures, in order
 */
record Failures(long searches, List<Failure> failures) implements Answer {
  /** A longer query pushes its own outcome to the right, and not every row's. */
  private static final int WIDEST = 40;

  @Override
  public List<String> lines() {
    if (failures.isEmpty()) {
      return List.of("no search found nothing or missed a word");
    }
    int width = "query".length();
    for (Failure failure : failures) {
      width = Math.max(width, Math.min(WIDEST, Printable.width(failure.search().query())));
    }
    List<String> lines = new ArrayList<>(List.of(row("count", "query", width, "outcome")));
    for (Failure failure : failures) {
      String count = String.format(Locale.ROOT, "%,d", failure.count());
      lines.add(row(count, failure.search().query(), width, describe(failure)));
    }
    return lines;
  }

  private static String row(String count, String query, int width, String outcome) {
    String padding = " ".repeat(Math.max(0, width - Printable.width(query)));
    return String.format(Locale.ROOT, "%7s  %s%s  %s", count, query, padding, outcome);
  }

  private static String describe(Failure failure) {
    Route route = failure.search().route();
    return (failure.outcome().total() == 0
            ? "found nothing"
            : "missed " + String.join(", ", failure.outcome().missing()))
        + (route == Route.SEARCH ? "" : " (" + route.key() + ")")
        + (failure.correction() == null ? "" : "; did you mean: " + failure.correction());
  }

  @Override
  public void writeMembers(JsonGenerator json) throws IOException {
    json.writeNumberField("searches", searches);
    json.writeArrayFieldStart("failures");
    for (Failure failure : failures) {
      json.writeStartObject();
      json.writeStringField("query", failure.search().query());
      json.writeStringField("route", failure.search().route().key());
      json.writeNumberField("count", failure.count());
      json.writeNumberField("total", failure.outcome().total());
      Json.strings(json, "missing", failure.outcome().missing());
      if (failure.correction() != null) {
        json.writeStringField("correction", failure.correction());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}

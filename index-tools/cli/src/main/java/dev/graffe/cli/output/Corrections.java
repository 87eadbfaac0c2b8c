package dev.graffe.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.graffe.Correction;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/**
 * The answer of {@code correct}.
 *
 * @param best the best reading
 * @param alternatives the other readings to show, likeliest first
 */
public record Corrections(Correction best, List<Correction> alternatives) implements Answer {
  @Override
  public List<String> lines() {
    return List.of(best.text());
  }

  @Override
  public void writeMembers(JsonGenerator json) throws IOException {
    json.writeStringField("text", best.text());
    json.writeBooleanField("changed", best.changed());
    json.writeStringField("advice", best.advice().name().toLowerCase(Locale.ROOT));
    if (best.proposal().isPresent()) {
      json.writeStringField("proposal", best.proposal().get().text());
    }
    writeEvidence(best, json);
    json.writeArrayFieldStart("alternatives");
    for (Correction alternative : alternatives) {
      json.writeStartObject();
      json.writeStringField("text", alternative.text());
      writeEvidence(alternative, json);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeEvidence(Correction reading, JsonGenerator json) throws IOException {
    json.writeNumberField("confidence", reading.confidence());
    json.writeArrayFieldStart("changes");
    for (Correction.Change change : reading.changes()) {
      json.writeStartObject();
      json.writeNumberField("start", change.start());
      json.writeNumberField("end", change.end());
      json.writeStringField("from", change.from());
      json.writeStringField("to", change.to());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}

package dev.graffe.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.graffe.Explanation;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** Writes a score's explanation as text or as JSON. */
final class Explanations {
  private Explanations() {}

  /** Adds the terms whose sum is the score. */
  static void describe(Explanation explanation, String subject, List<String> lines) {
    for (Explanation.Step step : explanation.steps()) {
      if (step.kind() != Explanation.Kind.KEEP) {
        lines.add(term(-step.cost(), describe(step)));
      }
    }
    lines.add(prior(explanation, subject));
  }

  /** Adds the terms of a search's score. Each step is a gain, and says what it is for. */
  static void describeSearch(Explanation explanation, List<String> lines) {
    explanation.steps().forEach(step -> lines.add(term(-step.cost(), step.intended())));
    lines.add(prior(explanation, "entry"));
  }

  private static String prior(Explanation explanation, String subject) {
    double weight = explanation.priorWeight();
    double logPrior = explanation.logPrior();
    return term(
        weight * logPrior,
        String.format(Locale.ROOT, "prior: %.2f * ln P(%s) of %.2f", weight, subject, logPrior));
  }

  private static String describe(Explanation.Step step) {
    return step.kind() == Explanation.Kind.ADJUST
        ? "adjust: " + step.intended()
        : kind(step) + ": typed '" + step.typed() + "' for '" + step.intended() + "'";
  }

  private static String term(double value, String reason) {
    return String.format(Locale.ROOT, "  %7.2f  %s", value, reason);
  }

  private static String kind(Explanation.Step step) {
    return step.kind().name().toLowerCase(Locale.ROOT);
  }

  static void write(Explanation explanation, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("explanation");
    json.writeArrayFieldStart("steps");
    for (Explanation.Step step : explanation.steps()) {
      json.writeStartObject();
      json.writeStringField("kind", kind(step));
      json.writeStringField("typed", step.typed());
      json.writeStringField("intended", step.intended());
      json.writeNumberField("cost", step.cost());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeNumberField("cost", explanation.cost());
    json.writeNumberField("logPrior", explanation.logPrior());
    json.writeNumberField("priorWeight", explanation.priorWeight());
    json.writeEndObject();
  }
}

package dev.graffe.cli.evaluate;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.graffe.Correction;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * How often each advice was given, and how often its text was right: the proposal, or without one
 * the reading.
 */
final class AdviceCounts {
  private final Map<Correction.Advice, Long> given = new EnumMap<>(Correction.Advice.class);
  private final Map<Correction.Advice, Long> right = new EnumMap<>(Correction.Advice.class);

  void add(Correction.Advice advice, boolean isRight) {
    given.merge(advice, 1L, Long::sum);
    right.merge(advice, isRight ? 1L : 0L, Long::sum);
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>(List.of("advice       rows  right %"));
    given.forEach(
        (advice, rows) ->
            lines.add(
                String.format(
                    Locale.ROOT, "%-8s %8d %8.1f", name(advice), rows, rightShare(advice, rows))));
    return lines;
  }

  void write(JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("advice");
    for (Map.Entry<Correction.Advice, Long> each : given.entrySet()) {
      json.writeObjectFieldStart(name(each.getKey()));
      json.writeNumberField("rows", each.getValue());
      json.writeNumberField("right", rightShare(each.getKey(), each.getValue()));
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private double rightShare(Correction.Advice advice, long rows) {
    return 100.0 * right.getOrDefault(advice, 0L) / rows;
  }

  private static String name(Correction.Advice advice) {
    return advice.name().toLowerCase(Locale.ROOT);
  }
}

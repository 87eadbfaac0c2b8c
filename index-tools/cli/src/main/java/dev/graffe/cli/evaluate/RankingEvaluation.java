package dev.graffe.cli.evaluate;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The result of evaluating a ranked query: accuracy overall and by edit distance, and the worst
 * misses.
 */
final class RankingEvaluation implements Evaluation {
  private final Accuracy overall;
  private final SortedMap<Integer, Accuracy> byDistance = new TreeMap<>();
  private final List<Miss> misses;
  private final double priorWeight;

  RankingEvaluation(Task task, List<QueryResult> results, List<Miss> misses, double priorWeight) {
    this.overall = Accuracy.of(results);
    this.misses = misses;
    this.priorWeight = priorWeight;
    if (task != Task.SUGGEST) {
      // Edits are no typos there: a prefix lacks letters, and another name has other words.
      return;
    }
    results.stream()
        .collect(Collectors.groupingBy(QueryResult::distance))
        .forEach((distance, group) -> byDistance.put(distance, Accuracy.of(group)));
  }

  @Override
  public Map<Measure, Double> percentages() {
    return Map.of(Measure.FIRST, overall.first(), Measure.TOP5, overall.top5());
  }

  @Override
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add("edits      rows  first %  top 5 %    MRR");
    lines.add(row("all", overall));
    byDistance.forEach(
        (edits, accuracy) ->
            lines.add(row(edits + (edits == QueryResult.FAR ? "+" : ""), accuracy)));
    if (!misses.isEmpty()) {
      lines.addAll(List.of("", "Worst misses:"));
      misses.forEach(miss -> lines.add("  " + miss.line()));
    }
    return lines;
  }

  private static String row(String label, Accuracy accuracy) {
    return String.format(
        Locale.ROOT,
        "%-5s %9d %8.1f %8.1f %6.3f",
        label,
        accuracy.rows(),
        accuracy.first(),
        accuracy.top5(),
        accuracy.mrr());
  }

  @Override
  public void writeMembers(JsonGenerator json) throws IOException {
    write(overall, json);
    json.writeNumberField("priorWeight", priorWeight);
    json.writeArrayFieldStart("byDistance");
    for (Map.Entry<Integer, Accuracy> group : byDistance.entrySet()) {
      json.writeStartObject();
      json.writeNumberField("edits", group.getKey());
      write(group.getValue(), json);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("misses");
    for (Miss miss : misses) {
      miss.write(json);
    }
    json.writeEndArray();
  }

  private static void write(Accuracy accuracy, JsonGenerator json) throws IOException {
    json.writeNumberField("rows", accuracy.rows());
    json.writeNumberField("first", accuracy.first());
    json.writeNumberField("top5", accuracy.top5());
    json.writeNumberField("mrr", accuracy.mrr());
  }
}

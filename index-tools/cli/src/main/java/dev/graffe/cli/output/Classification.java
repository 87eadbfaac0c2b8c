package dev.graffe.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.graffe.Entry;
import dev.graffe.Match;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Nearest-neighbour classification of a query: each matching entry votes for its label with its
 * score.
 *
 * @param matches the entries that voted
 * @param votes each value with the sum of its entries' scores, highest first
 */
public record Classification(Matches matches, List<Map.Entry<String, Double>> votes)
    implements Answer {
  /**
   * Counts the votes for a field, or else a tag. A tie goes to the nearer entry.
   *
   * @throws IllegalArgumentException if there are results, and none has the field
   */
  public static Classification on(String field, Matches matches) {
    Map<String, Double> sums = new LinkedHashMap<>();
    for (Match match : matches.results()) {
      Entry entry = match.entry();
      String stored = entry.fields().get(field);
      for (String value :
          stored != null ? List.of(stored) : entry.tags().getOrDefault(field, List.of())) {
        sums.merge(value, match.score(), Double::sum);
      }
    }
    if (sums.isEmpty() && !matches.results().isEmpty()) {
      throw new IllegalArgumentException(
          "no result has a field or tag named '" + field + "'; build with --field or --tag");
    }
    return new Classification(
        matches,
        sums.entrySet().stream()
            .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
            .toList());
  }

  @Override
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (Map.Entry<String, Double> vote : votes) {
      lines.add(String.format(Locale.ROOT, "%s  votes %.2f", vote.getKey(), vote.getValue()));
    }
    return lines;
  }

  @Override
  public void writeMembers(JsonGenerator json) throws IOException {
    json.writeStringField("label", votes.isEmpty() ? null : votes.get(0).getKey());
    json.writeObjectFieldStart("votes");
    for (Map.Entry<String, Double> vote : votes) {
      json.writeNumberField(vote.getKey(), vote.getValue());
    }
    json.writeEndObject();
    matches.writeMembers(json);
  }
}

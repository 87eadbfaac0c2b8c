package dev.graffe.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.graffe.Explanation;
import dev.graffe.Highlight;
import dev.graffe.Match;
import dev.graffe.SearchResult;
import dev.graffe.SearchResults;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The answer of a search.
 *
 * @param found the results, the total and the facets
 * @param offset how many results come before these
 * @param searchFields the names of the index's searchable fields, which a person is shown
 * @param explanations one for each result, or none at all
 */
public record SearchPage(
    SearchResults found, int offset, Set<String> searchFields, List<Explanation> explanations)
    implements Answer {
  private static final int EXCERPT_LENGTH = 72;
  private static final int FACET_VALUES_SHOWN = 10;

  /** Returns the parts that a result shares with a completion. */
  public static Match asMatch(SearchResult result) {
    return new Match(
        result.entry(), result.name(), result.score(), result.edits(), result.highlights());
  }

  /** Returns the words that a result lacks for a person, after two spaces, or else nothing. */
  public static String missing(SearchResult result) {
    return result.missing().isEmpty() ? "" : "  missing: " + String.join(" ", result.missing());
  }

  /** Returns an excerpt of each searchable field that a result has, those that match first. */
  public Map<String, Excerpt> excerpts(SearchResult result, int length) {
    List<String> names = new ArrayList<>(result.fieldHighlights().keySet());
    names.addAll(searchFields);
    Map<String, Excerpt> excerpts = new LinkedHashMap<>();
    for (String name : names) {
      String field = result.entry().fields().getOrDefault(name, "");
      if (!field.isBlank()) {
        List<Highlight> ranges = result.fieldHighlights().getOrDefault(name, List.of());
        excerpts.computeIfAbsent(name, unused -> Excerpt.of(field, ranges, length));
      }
    }
    return excerpts;
  }

  @Override
  public List<String> lines() {
    List<String> lines = resultLines();
    lines.addAll(summary());
    return lines;
  }

  /** Returns the lines of the results, without the total and the facets. */
  public List<String> resultLines() {
    List<SearchResult> results = found.results();
    List<String> headings = Matches.headings(results.stream().map(SearchPage::asMatch).toList());
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < results.size(); i++) {
      lines.add(headings.get(i) + missing(results.get(i)));
      excerpts(results.get(i), EXCERPT_LENGTH)
          .forEach((name, excerpt) -> lines.add("  " + name + ": " + excerpt.text()));
      if (!explanations.isEmpty()) {
        Explanations.describeSearch(explanations.get(i), lines);
      }
    }
    return lines;
  }

  /** Returns a line for the total, and one for each facet. */
  public List<String> summary() {
    List<String> lines = new ArrayList<>(List.of(total()));
    if (found.total() > 0) {
      found.facets().forEach((tag, counts) -> lines.add(tag + ": " + commonest(counts)));
    }
    return lines;
  }

  private String total() {
    String total = (found.totalExact() ? "" : "at least ") + number(found.total());
    if (found.results().isEmpty()) {
      return found.total() == 0 ? "no results" : "no more results; the total is " + total;
    }
    long first = offset + 1L;
    long last = (long) offset + found.results().size();
    String shown =
        first == last ? "result " + number(last) : "results " + number(first) + "-" + number(last);
    return last <= found.total()
        ? shown + " of " + total
        : shown + "; the total is " + total + ", without those that miss more words";
  }

  private static String commonest(Map<String, Long> counts) {
    String values =
        counts.entrySet().stream()
            .limit(FACET_VALUES_SHOWN)
            .map(count -> count.getKey() + " (" + number(count.getValue()) + ")")
            .collect(Collectors.joining(", "));
    int more = counts.size() - FACET_VALUES_SHOWN;
    return counts.isEmpty() ? "none" : values + (more > 0 ? ", and " + number(more) + " more" : "");
  }

  private static String number(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  @Override
  public void writeMembers(JsonGenerator json) throws IOException {
    json.writeNumberField("total", found.total());
    json.writeBooleanField("totalExact", found.totalExact());
    json.writeObjectFieldStart("facets");
    for (Map.Entry<String, Map<String, Long>> facet : found.facets().entrySet()) {
      json.writeObjectFieldStart(facet.getKey());
      for (Map.Entry<String, Long> count : facet.getValue().entrySet()) {
        json.writeNumberField(count.getKey(), count.getValue());
      }
      json.writeEndObject();
    }
    json.writeEndObject();
    json.writeArrayFieldStart("results");
    for (int i = 0; i < found.results().size(); i++) {
      json.writeStartObject();
      write(found.results().get(i), json);
      if (!explanations.isEmpty()) {
        Explanations.write(explanations.get(i), json);
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void write(SearchResult result, JsonGenerator json) throws IOException {
    Matches.write(asMatch(result), json);
    Json.strings(json, "missing", result.missing());
    json.writeObjectFieldStart("fieldHighlights");
    for (Map.Entry<String, List<Highlight>> field : result.fieldHighlights().entrySet()) {
      Matches.writeRanges(field.getKey(), field.getValue(), json);
    }
    json.writeEndObject();
  }
}

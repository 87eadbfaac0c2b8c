package dev.graffe.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.graffe.Entry;
import dev.graffe.Explanation;
import dev.graffe.Highlight;
import dev.graffe.Match;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The answer of a query that finds entries.
 *
 * @param results the matches, best first
 * @param explanations one for each result, or none at all
 */
public record Matches(List<Match> results, List<Explanation> explanations) implements Answer {

  @Override
  public List<String> lines() {
    List<String> headings = headings(results);
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < results.size(); i++) {
      lines.add(headings.get(i));
      if (!explanations.isEmpty()) {
        Explanations.describe(explanations.get(i), "entry", lines);
      }
    }
    return lines;
  }

  /** Returns the first line of each result, with the scores in one column. */
  static List<String> headings(List<Match> results) {
    int width = results.stream().mapToInt(result -> Printable.width(title(result))).max().orElse(0);
    return results.stream().map(result -> heading(result, width)).toList();
  }

  private static String heading(Match result, int width) {
    String title = title(result);
    return String.format(
        Locale.ROOT,
        "%s  score %6.2f  edits %d  weight %d%s%s",
        title + " ".repeat(width - Printable.width(title)),
        result.score(),
        result.edits(),
        result.weight(),
        result.entry().id().map(id -> "  id " + id).orElse(""),
        tags(result.entry()));
  }

  /** Tells whether the query matched an alias and not the entry's text. */
  public static boolean isByAlias(Match match) {
    return !match.name().equals(match.text());
  }

  /** Returns an entry's tags for a person, each after two spaces. */
  public static String tags(Entry entry) {
    StringBuilder shown = new StringBuilder();
    entry
        .tags()
        .forEach((name, values) -> shown.append("  " + name + "=" + String.join(",", values)));
    return shown.toString();
  }

  private static String title(Match match) {
    return isByAlias(match) ? match.text() + " (" + match.name() + ")" : match.text();
  }

  @Override
  public void writeMembers(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("results");
    for (int i = 0; i < results.size(); i++) {
      json.writeStartObject();
      write(results.get(i), json);
      if (!explanations.isEmpty()) {
        Explanations.write(explanations.get(i), json);
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  static void write(Match match, JsonGenerator json) throws IOException {
    Entry entry = match.entry();
    json.writeStringField("text", entry.text());
    json.writeNumberField("score", match.score());
    json.writeNumberField("edits", match.edits());
    json.writeNumberField("weight", entry.weight());
    if (entry.id().isPresent()) {
      json.writeStringField("id", entry.id().get());
    }
    json.writeObjectFieldStart("fields");
    for (Map.Entry<String, String> field : fields(entry).entrySet()) {
      json.writeStringField(field.getKey(), field.getValue());
    }
    json.writeEndObject();
    json.writeObjectFieldStart("tags");
    for (Map.Entry<String, List<String>> tag : entry.tags().entrySet()) {
      Json.strings(json, tag.getKey(), tag.getValue());
    }
    json.writeEndObject();
    writeRanges("highlights", isByAlias(match) ? List.of() : match.highlights(), json);
    if (isByAlias(match)) {
      json.writeStringField("alias", match.name());
      writeRanges("aliasHighlights", match.highlights(), json);
    }
  }

  /** Returns the stored fields, then the tags that have one value and no field of their name. */
  private static Map<String, String> fields(Entry entry) {
    Map<String, String> fields = new LinkedHashMap<>(entry.fields());
    for (Map.Entry<String, List<String>> tag : entry.tags().entrySet()) {
      if (tag.getValue().size() == 1) {
        fields.putIfAbsent(tag.getKey(), tag.getValue().get(0));
      }
    }
    return fields;
  }

  static void writeRanges(String key, List<Highlight> ranges, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart(key);
    for (Highlight range : ranges) {
      json.writeArray(new int[] {range.start(), range.end()}, 0, 2);
    }
    json.writeEndArray();
  }
}

package dev.graffe.cli.index;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.graffe.CorrectionWeights;
import dev.graffe.FuzzyIndex;
import dev.graffe.IndexOptions;
import dev.graffe.IndexStats;
import dev.graffe.cli.input.entries.RememberedColumns;
import dev.graffe.cli.input.entries.RememberedColumns.Kind;
import dev.graffe.cli.input.entries.SynonymsFile;
import dev.graffe.cli.output.Json;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** An index's counts and settings, as lines of text or as JSON. */
final class Description {
  private final boolean old;
  private final IndexStats stats;
  private final IndexOptions options;
  private final Set<String> tags;
  private final int dictionaries;
  private final Map<Kind, List<String>> columns;

  Description(FuzzyIndex index, boolean old) {
    this.old = old;
    stats = index.stats();
    options = index.options();
    tags = index.tags();
    dictionaries = index.dictionaries().size();
    columns = RememberedColumns.of(options).asMap();
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    String age = old ? " (old; see 'graffe upgrade')" : "";
    lines.add(line("format", stats.format() + age));
    counts()
        .forEach((name, count) -> lines.add(line(name, String.format(Locale.ROOT, "%,d", count))));
    lines.add(line("model", model()));
    lines.add(line("vocabulary", options.openVocabulary() ? "open" : "closed"));
    options.minCount().ifPresent(count -> lines.add(line("min count", Long.toString(count))));
    lines.add(line("language", options.language().orElse("none")));
    lines.add(
        line(
            "background",
            options
                .background()
                .map(Path::toString)
                .orElse(options.hasEnglishBackground() ? "built-in English" : "none")));
    lines.add(
        line(
            "weights",
            options.correctionWeights().equals(CorrectionWeights.defaults())
                ? "default"
                : "custom"));
    lines.add(
        line(
            "searchable",
            list(options.searchFields().entrySet().stream().map(Description::weighted).toList())));
    lines.add(
        line(
            "synonyms",
            synonyms() == 0
                ? "none"
                : String.format(
                    Locale.ROOT, synonyms() == 1 ? "%d rule" : "%,d rules", synonyms())));
    if (dictionaries > 0) {
      lines.add(
          line("hunspell", dictionaries + (dictionaries == 1 ? " dictionary" : " dictionaries")));
    }
    lines.add(line("tags", list(tags)));
    lines.add(
        line("columns", columns.isEmpty() ? "none remembered" : "remembered for 'graffe update'"));
    columns.forEach(
        (kind, names) ->
            lines.add(
                line(
                    "  " + label(kind),
                    kind == Kind.VALUE_SEPARATOR ? "'" + list(names) + "'" : list(names))));
    return lines;
  }

  private static String line(String label, String value) {
    return String.format(Locale.ROOT, "%-11s %s", label, value);
  }

  private static String label(Kind kind) {
    return kind == Kind.VALUE_SEPARATOR ? "split at" : kind.key();
  }

  private static String list(Collection<String> names) {
    return names.isEmpty() ? "none" : String.join(", ", names);
  }

  private static String weighted(Map.Entry<String, Double> field) {
    return field.getKey()
        + "="
        + BigDecimal.valueOf(field.getValue()).stripTrailingZeros().toPlainString();
  }

  void writeMembers(JsonGenerator json) throws IOException {
    json.writeNumberField("format", stats.format());
    json.writeBooleanField("oldFormat", old);
    for (Map.Entry<String, Long> count : counts().entrySet()) {
      json.writeNumberField(count.getKey(), count.getValue());
    }
    json.writeNumberField("synonyms", synonyms());
    json.writeNumberField("dictionaries", dictionaries);
    Json.strings(json, "tags", tags);
    json.writeObjectFieldStart("columns");
    for (Map.Entry<Kind, List<String>> column : columns.entrySet()) {
      if (column.getKey().hasSeveral()) {
        Json.strings(json, column.getKey().key(), column.getValue());
      } else {
        json.writeStringField(column.getKey().key(), column.getValue().get(0));
      }
    }
    json.writeEndObject();
    Export.settings(json, options, model(), Map.of());
  }

  private Map<String, Long> counts() {
    Map<String, Long> counts = new LinkedHashMap<>();
    counts.put("entries", stats.entries());
    counts.put("words", stats.words());
    counts.put("pairs", stats.pairs());
    counts.put("segments", (long) stats.segments());
    counts.put("bytes", stats.bytes());
    return counts;
  }

  private String model() {
    return options.model().name().orElse("custom");
  }

  private long synonyms() {
    return options.synonyms().lines().filter(SynonymsFile::isRule).count();
  }
}

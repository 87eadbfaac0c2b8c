package dev.graffe.cli.index;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.graffe.CorrectionWeights;
import dev.graffe.Entry;
import dev.graffe.FuzzyIndex;
import dev.graffe.HunspellDictionary;
import dev.graffe.IndexOptions;
import dev.graffe.WordPair;
import dev.graffe.cli.input.entries.ExportedTable;
import dev.graffe.cli.output.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.lucene.util.IOConsumer;

/** Writes what an index holds as lines that {@code graffe build} reads. */
final class Export {
  /** Synonyms are cut into parts of about this length, which tools for lines can handle. */
  private static final int SYNONYMS_PART = 100_000;

  private final FuzzyIndex index;
  private final IOConsumer<String> out;

  /** Prepares to give each line, without its ending, to a consumer. */
  Export(FuzzyIndex index, IOConsumer<String> out) {
    this.index = index;
    this.out = out;
  }

  /**
   * Writes the settings, the synonyms, the dictionaries, the entries and the pairs as JSON Lines.
   */
  void jsonLines() throws IOException {
    IndexOptions options = index.options();
    out.accept(
        Json.object(
            json ->
                settings(
                    json,
                    options,
                    options.model().name().orElseGet(options.model()::toText),
                    options.properties())));
    synonyms(options.synonyms());
    for (HunspellDictionary dictionary : index.dictionaries()) {
      out.accept(Json.object(json -> dictionary(json, dictionary)));
    }
    index.forEachEntry(unchecked(entry -> out.accept(Json.object(json -> entry(json, entry)))));
    index.forEachPair(unchecked(pair -> out.accept(Json.object(json -> pair(json, pair)))));
  }

  /** Writes the entries as a table, with the byte-order mark by which spreadsheets know UTF-8. */
  void table(String separator) throws IOException {
    ExportedTable table = new ExportedTable();
    index.forEachEntry(table::include);
    out.accept("\uFEFF" + row(table.header(), separator));
    index.forEachEntry(unchecked(entry -> out.accept(row(table.cells(entry), separator))));
  }

  private void synonyms(String text) throws IOException {
    for (int start = 0; start < text.length(); ) {
      int lineEnd = text.indexOf('\n', start + SYNONYMS_PART);
      String part = text.substring(start, lineEnd < 0 ? text.length() : lineEnd + 1);
      out.accept(Json.object(json -> strings(json, "synonyms", Map.of("text", part))));
      start += part.length();
    }
  }

  /** Writes the member {@code settings}, with the model and properties as they are to be shown. */
  static void settings(
      JsonGenerator json, IndexOptions options, String model, Map<String, String> properties)
      throws IOException {
    json.writeObjectFieldStart("settings");
    json.writeStringField("model", model);
    json.writeBooleanField("openVocabulary", options.openVocabulary());
    if (options.minCount().isPresent()) {
      json.writeNumberField("minCount", options.minCount().getAsLong());
    }
    if (options.language().isPresent()) {
      json.writeStringField("language", options.language().get());
    }
    if (options.background().isPresent()) {
      json.writeStringField("background", options.background().get().toString());
    } else if (options.language().equals(Optional.of("en")) && !options.hasEnglishBackground()) {
      json.writeStringField("background", "none");
    }
    if (!options.correctionWeights().equals(CorrectionWeights.defaults())) {
      json.writeStringField("correctionWeights", options.correctionWeights().toText());
    }
    json.writeObjectFieldStart("searchFields");
    for (Map.Entry<String, Double> field : options.searchFields().entrySet()) {
      json.writeNumberField(field.getKey(), field.getValue());
    }
    json.writeEndObject();
    strings(json, "properties", properties);
    json.writeEndObject();
  }

  private static String row(List<String> cells, String separator) {
    return cells.stream()
        .map(cell -> cell.isEmpty() ? "" : '"' + cell.replace("\"", "\"\"") + '"')
        .collect(Collectors.joining(separator));
  }

  private static void entry(JsonGenerator json, Entry entry) throws IOException {
    json.writeStringField("text", entry.text());
    json.writeNumberField("weight", entry.weight());
    if (entry.textCount() > 0) {
      json.writeNumberField("textCount", entry.textCount());
    }
    if (entry.id().isPresent()) {
      json.writeStringField("id", entry.id().get());
    }
    if (!entry.aliases().isEmpty()) {
      Json.strings(json, "aliases", entry.aliases());
    }
    if (!entry.tags().isEmpty()) {
      json.writeObjectFieldStart("tags");
      for (Map.Entry<String, List<String>> tag : entry.tags().entrySet()) {
        Json.strings(json, tag.getKey(), tag.getValue());
      }
      json.writeEndObject();
    }
    strings(json, "fields", entry.fields());
    if (!entry.isOffered()) {
      json.writeBooleanField("neverOffered", true);
    }
  }

  /** Writes an object of strings, unless it would be empty. */
  private static void strings(JsonGenerator json, String name, Map<String, String> members)
      throws IOException {
    if (!members.isEmpty()) {
      json.writeObjectFieldStart(name);
      for (Map.Entry<String, String> member : members.entrySet()) {
        json.writeStringField(member.getKey(), member.getValue());
      }
      json.writeEndObject();
    }
  }

  /** The files are in Base64, since they may mix encodings. */
  private static void dictionary(JsonGenerator json, HunspellDictionary dictionary)
      throws IOException {
    json.writeObjectFieldStart("hunspell");
    json.writeBooleanField("compoundsOnly", dictionary.isCompoundsOnly());
    json.writeBinaryField("aff", dictionary.aff());
    json.writeBinaryField("dic", dictionary.dic());
    json.writeEndObject();
  }

  private static void pair(JsonGenerator json, WordPair pair) throws IOException {
    json.writeObjectFieldStart("pair");
    json.writeStringField("first", pair.first());
    json.writeStringField("second", pair.second());
    json.writeNumberField("count", pair.count());
    json.writeNumberField("textCount", pair.textCount());
    json.writeEndObject();
  }

  /**
   * Returns a visitor for an index, which throws {@link UncheckedIOException} if the action fails.
   */
  private static <T> Consumer<T> unchecked(IOConsumer<T> action) {
    return value -> {
      try {
        action.accept(value);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }
}

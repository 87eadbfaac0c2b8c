package dev.graffe.cli.input.entries;

import dev.graffe.CorrectionWeights;
import dev.graffe.HunspellDictionary;
import dev.graffe.IndexOptions;
import dev.graffe.WordPair;
import dev.graffe.cli.input.entries.Columns.Cell;
import dev.graffe.model.ErrorModel;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/**
 * Parses the lines of a JSON Lines export that are not entries: the index's settings, its synonyms,
 * its dictionaries and the word pairs.
 */
final class ExportedLines {
  private ExportedLines() {}

  static IndexOptions settings(
      Map<String, Cell> members, Map<String, Cell> searchFields, Map<String, Cell> properties) {
    String model = text(members, "model");
    String open = text(members, "openVocabulary");
    if (!open.matches("true|false")) {
      throw new IllegalArgumentException("'openVocabulary' must be true or false");
    }
    IndexOptions options =
        IndexOptions.defaults()
            .withModel(model.contains("\n") ? ErrorModel.parse(model) : ErrorModel.named(model))
            .withOpenVocabulary(open.equals("true"));
    if (members.containsKey("language")) {
      options = options.withLanguage(text(members, "language"));
    }
    if (members.containsKey("background")) {
      String background = text(members, "background");
      options =
          background.equals("none")
              ? options.withoutBackground()
              : options.withBackground(Path.of(background));
    }
    if (members.containsKey("correctionWeights")) {
      options =
          options.withCorrectionWeights(
              CorrectionWeights.parse(text(members, "correctionWeights")));
    }
    for (String name : searchFields.keySet()) {
      options = options.withSearchField(name, weight(searchFields, name));
    }
    for (String name : properties.keySet()) {
      options = options.withProperty(name, text(properties, name));
    }
    return members.containsKey("minCount")
        ? options.withMinCount(count(members, "minCount"))
        : options;
  }

  /** Returns some lines of synonyms, which are well-formed. */
  static String synonyms(Map<String, Cell> members) {
    return IndexOptions.defaults().withSynonyms(text(members, "text")).synonyms();
  }

  /**
   * Takes the text count out of a line of an export, or of an exported word. In any other row, a
   * key of that name is the user's.
   */
  static long removeTextCount(Map<String, Cell> members, boolean inExport) {
    boolean exported =
        inExport
            ? members.containsKey("textCount")
            : List.copyOf(members.keySet()).equals(List.of("text", "weight", "textCount"))
                && text(members, "textCount").matches("\\d{1,18}");
    long count = exported ? count(members, "textCount") : 0;
    if (exported) {
      members.remove("textCount");
    }
    return count;
  }

  static HunspellDictionary dictionary(Map<String, Cell> members) {
    HunspellDictionary dictionary =
        HunspellDictionary.parse(
            Base64.getDecoder().decode(text(members, "aff")),
            Base64.getDecoder().decode(text(members, "dic")));
    return text(members, "compoundsOnly").equals("true") ? dictionary.compoundsOnly() : dictionary;
  }

  static WordPair pair(Map<String, Cell> members) {
    return new WordPair(
        text(members, "first"),
        text(members, "second"),
        count(members, "count"),
        count(members, "textCount"));
  }

  private static String text(Map<String, Cell> members, String key) {
    Cell cell = members.get(key);
    if (cell == null) {
      throw new IllegalArgumentException("the key '" + key + "' is missing");
    }
    return cell.text();
  }

  private static double weight(Map<String, Cell> searchFields, String name) {
    try {
      return Double.parseDouble(text(searchFields, name));
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("the weight of '" + name + "' must be a number", e);
    }
  }

  private static long count(Map<String, Cell> members, String key) {
    try {
      return Long.parseLong(text(members, key));
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("'" + key + "' must be a whole number", e);
    }
  }
}

package dev.graffe.store;

import dev.graffe.language.Language;
import dev.graffe.language.Synonyms;
import java.io.IOException;
import java.util.Map;

/**
 * What an index was built with.
 *
 * @param model the name of a built-in error model, or the whole text of another
 * @param openVocabulary whether a word that the index lacks may still be right
 * @param minCount how often a word or pair of running text must occur, or 0 for automatic
 * @param language its stems and stop words
 * @param searchFields the weight of each searchable field, in the order of their names, by which
 *     postings number them
 * @param synonyms its synonyms
 * @param properties what its builder keeps with it
 * @param background the absolute path of its background, {@link #LANGUAGE_BACKGROUND} or {@link
 *     #NO_BACKGROUND}
 * @param correctionWeights the text of its weights for {@code correct}, or nothing for the built-in
 *     ones
 */
public record Settings(
    String model,
    boolean openVocabulary,
    long minCount,
    Language language,
    Map<String, Double> searchFields,
    Synonyms synonyms,
    Map<String, String> properties,
    String background,
    String correctionWeights) {

  /** The background that comes with the language, if one does. */
  public static final String LANGUAGE_BACKGROUND = "";

  /** No background, whatever the language. */
  public static final String NO_BACKGROUND = "none";

  /** Returns the settings of an index with no language, searchable fields or synonyms. */
  public static Settings of(String model, boolean openVocabulary, long minCount) {
    return new Settings(
        model,
        openVocabulary,
        minCount,
        Language.NONE,
        Map.of(),
        Synonyms.NONE,
        Map.of(),
        LANGUAGE_BACKGROUND,
        "");
  }

  /** Returns these settings with another error model. */
  public Settings withModel(String other) {
    return new Settings(
        other,
        openVocabulary,
        minCount,
        language,
        searchFields,
        synonyms,
        properties,
        background,
        correctionWeights);
  }

  void write(CommitData data) {
    data.put("model", model);
    data.put("openVocabulary", openVocabulary);
    data.put("minCount", minCount);
    data.put("language", language.code());
    data.put("synonyms", synonyms.text());
    data.put("background", background);
    data.put("correctionWeights", correctionWeights);
    data.putAll("searchField", searchFields);
    data.putAll("property", properties);
  }

  static Settings read(CommitData data, int format) throws IOException {
    Settings first =
        of(
            data.get("model"),
            Boolean.parseBoolean(data.get("openVocabulary")),
            Long.parseLong(data.get("minCount")));
    if (format == 1) {
      return first;
    }
    String language = data.get("language");
    return new Settings(
        first.model,
        first.openVocabulary,
        first.minCount,
        language.isEmpty() ? Language.NONE : Language.of(language),
        data.getAll("searchField", Double::valueOf),
        Synonyms.parse(data.get("synonyms")),
        data.getAll("property", value -> value),
        data.get("background"),
        data.get("correctionWeights"));
  }
}

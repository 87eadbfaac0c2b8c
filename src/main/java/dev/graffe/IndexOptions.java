package dev.graffe;

import dev.graffe.build.TextCounts;
import dev.graffe.entry.Occurrence;
import dev.graffe.language.Language;
import dev.graffe.language.Synonyms;
import dev.graffe.model.ErrorModel;
import dev.graffe.store.Settings;
import dev.graffe.text.Folding;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a new index, which it remembers. Immutable: each method returns a changed copy,
 * and refuses a bad value with an {@link IllegalArgumentException}.
 */
public final class IndexOptions {
  private static final String DEFAULT_MODEL = "default";
  private static final double HEAVIEST_FIELD = 100;
  private static final IndexOptions DEFAULTS = new IndexOptions(new Values());

  private final Values values;

  /** Changed only between copying and wrapping, so the final field publishes it safely. */
  private static final class Values {
    @Nullable ErrorModel model;
    boolean openVocabulary;
    long minCount = TextCounts.AUTOMATIC;
    Language language = Language.NONE;
    Map<String, Double> searchFields = Map.of();
    Synonyms synonyms = Synonyms.NONE;
    Map<String, String> properties = Map.of();
    String background = Settings.LANGUAGE_BACKGROUND;
    CorrectionWeights correctionWeights = CorrectionWeights.defaults();

    Values copy() {
      Values copy = new Values();
      copy.model = model;
      copy.openVocabulary = openVocabulary;
      copy.minCount = minCount;
      copy.language = language;
      copy.searchFields = searchFields;
      copy.synonyms = synonyms;
      copy.properties = properties;
      copy.background = background;
      copy.correctionWeights = correctionWeights;
      return copy;
    }
  }

  private IndexOptions(Values values) {
    this.values = values;
  }

  private IndexOptions with(Consumer<Values> change) {
    Values changed = values.copy();
    change.accept(changed);
    return new IndexOptions(changed);
  }

  /** Returns the default error model and a closed vocabulary, with no language. */
  public static IndexOptions defaults() {
    return DEFAULTS;
  }

  /** Returns these options with the error model that queries use unless they name another. */
  public IndexOptions withModel(ErrorModel model) {
    return with(changed -> changed.model = Objects.requireNonNull(model));
  }

  /**
   * Returns these options with an open vocabulary, or a closed one. In an open one, such as a
   * language's dictionary, a word that the index lacks may be a name and be right. In a closed one,
   * such as a shop's catalogue, it finds nothing, so a near word is the better answer.
   */
  public IndexOptions withOpenVocabulary(boolean open) {
    return with(changed -> changed.openVocabulary = open);
  }

  /**
   * Returns these options with how often a word or a pair must occur in the running text of one
   * commit to be kept, so that the text's own typos are not learned. By default that is once in up
   * to 100,000 words, twice in up to ten million, 3 times in up to a billion, and 10 times in more.
   *
   * @throws IllegalArgumentException if the count is below 1
   */
  public IndexOptions withMinCount(long minCount) {
    if (minCount < 1) {
      throw new IllegalArgumentException("the minimum count must be 1 or more, not " + minCount);
    }
    return with(changed -> changed.minCount = minCount);
  }

  /**
   * Returns these options with the language of the entries, such as {@code en} or {@code de-AT}. A
   * search then finds the other forms of a word, and needs no match for a stop word. For English,
   * the {@linkplain #withBackground background} is the English default unless another is set;
   * {@code correct} then needs the jar {@code graffe-english}.
   *
   * @throws IllegalArgumentException if the language is unknown; the message lists the known ones
   */
  public IndexOptions withLanguage(String code) {
    return with(changed -> changed.language = Language.of(code));
  }

  /**
   * Returns these options with a background: another index, which has the words of the language. To
   * {@code correct}, such a word is very likely right as typed, while corrections prefer this
   * index's own words.
   *
   * <p>Only the folder's absolute path is stored. If nothing is there later, a folder of the same
   * name beside the index serves; without that, {@code correct} fails.
   */
  public IndexOptions withBackground(Path folder) {
    return with(changed -> changed.background = folder.toAbsolutePath().normalize().toString());
  }

  /** Returns these options with no background, whatever the language. */
  public IndexOptions withoutBackground() {
    return with(changed -> changed.background = Settings.NO_BACKGROUND);
  }

  /**
   * Returns these options with the weights that {@code correct} uses unless a query names others.
   */
  public IndexOptions withCorrectionWeights(CorrectionWeights weights) {
    return with(changed -> changed.correctionWeights = Objects.requireNonNull(weights));
  }

  /**
   * Returns these options with one more {@linkplain Entry#withField field} that searches look in,
   * up to 30. Its words also count as rightly spelt.
   *
   * @param weight what a match there is worth, where one in the text is worth 1: above 0, and at
   *     most 100
   */
  public IndexOptions withSearchField(String name, double weight) {
    if (!(weight > 0 && weight <= HEAVIEST_FIELD)) {
      throw new IllegalArgumentException(
          "the weight of the field \"%s\" must be above 0 and at most 100, not %s"
              .formatted(name, weight));
    }
    Map<String, Double> fields = plus(values.searchFields, "a searchable field", name, weight);
    if (fields.size() > Occurrence.MOST_FIELDS) {
      throw new IllegalArgumentException(
          "the limit is " + Occurrence.MOST_FIELDS + " searchable fields");
    }
    return with(changed -> changed.searchFields = fields);
  }

  /**
   * Returns these options with synonyms, in place of any earlier ones. Each line of the text, which
   * has Solr's format, lists phrases that mean the same, as {@code tv, television} does, or that
   * also find others, as {@code sofa bed => couch, futon} does. What was typed is always sought
   * too.
   *
   * @throws IllegalArgumentException if a line is malformed; the message has its number
   */
  public IndexOptions withSynonyms(String text) {
    return with(changed -> changed.synonyms = Synonyms.parse(text));
  }

  /** Returns these options with a value that the index keeps for its builder, and does not use. */
  public IndexOptions withProperty(String name, String value) {
    return with(changed -> changed.properties = plus(values.properties, "a property", name, value));
  }

  private static <V> Map<String, V> plus(Map<String, V> map, String what, String name, V value) {
    if (Folding.strip(name).isEmpty()) {
      throw new IllegalArgumentException("the name of " + what + " is blank");
    }
    Map<String, V> more = new TreeMap<>(map);
    more.put(Folding.strip(name), Objects.requireNonNull(value));
    return Collections.unmodifiableMap(more);
  }

  /** Returns the {@linkplain #withMinCount minimum count}, if one was set. */
  public OptionalLong minCount() {
    return values.minCount == TextCounts.AUTOMATIC
        ? OptionalLong.empty()
        : OptionalLong.of(values.minCount);
  }

  /** Returns the error model. */
  public ErrorModel model() {
    return values.model == null ? ErrorModel.named(DEFAULT_MODEL) : values.model;
  }

  /** Returns whether the vocabulary is {@linkplain #withOpenVocabulary open}. */
  public boolean openVocabulary() {
    return values.openVocabulary;
  }

  /** Returns the code of the language, if one was set. */
  public Optional<String> language() {
    return Optional.of(values.language.code()).filter(code -> !code.isEmpty());
  }

  /** Returns the folder of the background, if one was set. */
  public Optional<Path> background() {
    boolean none =
        values.background.equals(Settings.LANGUAGE_BACKGROUND)
            || values.background.equals(Settings.NO_BACKGROUND);
    return none ? Optional.empty() : Optional.of(Path.of(values.background));
  }

  /** Returns whether the background is the English default. */
  public boolean hasEnglishBackground() {
    return values.background.equals(Settings.LANGUAGE_BACKGROUND)
        && values.language.code().equals("en");
  }

  /** Returns the weights of {@code correct}. */
  public CorrectionWeights correctionWeights() {
    return values.correctionWeights;
  }

  /** Returns the weight of each searchable field, in the order of their names. */
  public Map<String, Double> searchFields() {
    return values.searchFields;
  }

  /** Returns the text of the synonyms, which is empty if there are none. */
  public String synonyms() {
    return values.synonyms.text();
  }

  /** Returns the {@linkplain #withProperty properties}. */
  public Map<String, String> properties() {
    return values.properties;
  }

  Settings settings() {
    ErrorModel model = values.model;
    return new Settings(
        model == null ? DEFAULT_MODEL : model.name().orElseGet(model::toText),
        values.openVocabulary,
        values.minCount,
        values.language,
        values.searchFields,
        values.synonyms,
        values.properties,
        values.background,
        values.correctionWeights.equals(CorrectionWeights.defaults())
            ? ""
            : values.correctionWeights.toText());
  }

  static IndexOptions of(Settings settings) {
    String model = settings.model();
    Values values = new Values();
    if (!model.equals(DEFAULT_MODEL)) {
      values.model = model.contains("\n") ? ErrorModel.parse(model) : ErrorModel.named(model);
    }
    values.openVocabulary = settings.openVocabulary();
    values.minCount = settings.minCount();
    values.language = settings.language();
    values.searchFields = settings.searchFields();
    values.synonyms = settings.synonyms();
    values.properties = settings.properties();
    values.background = settings.background();
    if (!settings.correctionWeights().isEmpty()) {
      values.correctionWeights = CorrectionWeights.parse(settings.correctionWeights());
    }
    return new IndexOptions(values);
  }
}

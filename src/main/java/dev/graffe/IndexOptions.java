package dev.graffe;

import dev.graffe.build.TextCounts;
import dev.graffe.model.ErrorModel;
import dev.graffe.store.Manifest;
import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The settings of a new index, which it remembers. Immutable. */
public final class IndexOptions {
  private static final String DEFAULT_MODEL = "default";
  private static final IndexOptions DEFAULTS = new IndexOptions(null, false, TextCounts.AUTOMATIC);

  private final @Nullable ErrorModel model;
  private final boolean openVocabulary;
  private final long minCount;

  private IndexOptions(@Nullable ErrorModel model, boolean openVocabulary, long minCount) {
    this.minCount = minCount;
    this.model = model;
    this.openVocabulary = openVocabulary;
  }

  /** Returns the default error model and a closed vocabulary. */
  public static IndexOptions defaults() {
    return DEFAULTS;
  }

  /** Returns these options with the error model that queries use unless they name another. */
  public IndexOptions withModel(ErrorModel model) {
    return new IndexOptions(Objects.requireNonNull(model), openVocabulary, minCount);
  }

  /**
   * Returns these options with an open vocabulary, or a closed one. In an open one, such as a
   * language's dictionary, a word that the index lacks may be a name and be right. In a closed one,
   * such as a shop's catalogue, it finds nothing, so a near word is the better answer.
   */
  public IndexOptions withOpenVocabulary(boolean open) {
    return new IndexOptions(model, open, minCount);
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
    return new IndexOptions(model, openVocabulary, minCount);
  }

  /** Returns the {@linkplain #withMinCount minimum count}, if one was set. */
  public OptionalLong minCount() {
    return minCount == TextCounts.AUTOMATIC ? OptionalLong.empty() : OptionalLong.of(minCount);
  }

  /** Returns the error model. */
  public ErrorModel model() {
    return model == null ? ErrorModel.named(DEFAULT_MODEL) : model;
  }

  /** Returns whether the vocabulary is {@linkplain #withOpenVocabulary open}. */
  public boolean openVocabulary() {
    return openVocabulary;
  }

  Manifest emptyManifest() {
    String stored = model == null ? DEFAULT_MODEL : model.name().orElseGet(model::toText);
    return Manifest.empty(stored, openVocabulary, minCount);
  }

  static IndexOptions of(Manifest manifest) {
    String stored = manifest.model();
    ErrorModel model = stored.contains("\n") ? ErrorModel.parse(stored) : ErrorModel.named(stored);
    return new IndexOptions(model, manifest.openVocabulary(), manifest.minCount());
  }
}

package dev.graffe;

import dev.graffe.entry.StoredEntry;
import dev.graffe.text.Folding;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Something to be found: a text and a weight, and optionally an id, aliases, tags and stored
 * fields. Immutable.
 *
 * <p>Entries without an id whose texts differ only in case or outer spaces are one entry: their
 * weights add up and the heaviest spelling is shown. A weight of 0 is rare, not absent.
 *
 * <p>Every method refuses, with an {@link IllegalArgumentException}, a string that has an unpaired
 * surrogate or passes its limit: a million characters for a field's value, 20,000 for all aliases
 * together, and 10,000 for any other.
 */
public final class Entry {
  private static final int MAX_TEXT = 10_000;
  private static final int MAX_FIELD = 1_000_000;

  final StoredEntry stored;

  Entry(StoredEntry stored) {
    this.stored = stored;
  }

  /** Returns an entry of weight 1. */
  public static Entry of(String text) {
    return of(text, 1);
  }

  /** Returns an entry. The text must not be blank, and the weight not negative. */
  public static Entry of(String text, long weight) {
    return new Entry(StoredEntry.of(name("text", text), checkWeight(weight)));
  }

  /** Returns this entry with an id. Entries with different ids stay apart, whatever their text. */
  public Entry withId(String id) {
    if (id.isEmpty()) {
      throw new IllegalArgumentException("an entry's id is empty");
    }
    return with(check("id", id, MAX_TEXT), aliases(), stored.tags(), stored.fields(), isOffered());
  }

  /** Returns this entry with one more name by which it is found. */
  public Entry withAlias(String alias) {
    List<String> aliases = stored.aliasesWith(List.of(name("alias", alias)));
    return with(stored.id(), aliases, stored.tags(), stored.fields(), isOffered());
  }

  /** Returns this entry with one more value of a tag, on which queries can filter. */
  public Entry withTag(String name, String value) {
    Map<String, List<String>> tags = new LinkedHashMap<>(stored.tags());
    tags.merge(
        name("tag name", name), List.of(check("tag value", value, MAX_TEXT)), StoredEntry::union);
    return with(stored.id(), aliases(), tags, stored.fields(), isOffered());
  }

  /**
   * Returns this entry with a value that comes back with it. It is searched only if the index
   * {@linkplain IndexOptions#withSearchField says so}.
   */
  public Entry withField(String name, String value) {
    Map<String, String> fields = new LinkedHashMap<>(stored.fields());
    fields.put(name("field name", name), check("field", value, MAX_FIELD));
    return with(stored.id(), aliases(), stored.tags(), fields, isOffered());
  }

  /**
   * Returns this entry as one that is never offered. If one of its names is a single word, that
   * word counts as rightly spelt when typed, and is suggested for no other, whichever entries hold
   * it.
   */
  public Entry neverOffered() {
    return with(stored.id(), aliases(), stored.tags(), stored.fields(), false);
  }

  /** Returns the text, without outer spaces. */
  public String text() {
    return stored.text();
  }

  /** Returns the weight: a count, a population, a number of sales. */
  public long weight() {
    return stored.weight();
  }

  /** Returns the id, if it has one. */
  public Optional<String> id() {
    return Optional.ofNullable(stored.id());
  }

  /** Returns its other names. */
  public List<String> aliases() {
    return stored.aliases();
  }

  /** Returns the values of each tag. */
  public Map<String, List<String>> tags() {
    return Collections.unmodifiableMap(stored.tags());
  }

  /** Returns the value of each stored field. */
  public Map<String, String> fields() {
    return Collections.unmodifiableMap(stored.fields());
  }

  /**
   * Returns the part of its weight that was {@linkplain FuzzyIndexWriter#addText counted in running
   * text}. Entries are equal whatever it is.
   */
  public long textCount() {
    return stored.occurrences();
  }

  /**
   * Returns this entry with a {@link #textCount}. If that is its whole weight, {@code correct}
   * takes it for a word of a text, which may be a typo, and not for one of a list.
   *
   * @throws IllegalArgumentException if the count is negative
   */
  public Entry withTextCount(long count) {
    return new Entry(
        new StoredEntry(
            text(),
            weight(),
            stored.id(),
            aliases(),
            stored.tags(),
            stored.fields(),
            isOffered(),
            stored.spellings(),
            checkWeight(count)));
  }

  /** Returns false if the entry is {@linkplain #neverOffered never offered}. */
  public boolean isOffered() {
    return stored.offered();
  }

  private Entry with(
      @Nullable String id,
      List<String> aliases,
      Map<String, List<String>> tags,
      Map<String, String> fields,
      boolean offered) {
    return new Entry(
        new StoredEntry(
            text(), weight(), id, aliases, tags, fields, offered, Map.of(), stored.occurrences()));
  }

  static long checkWeight(long weight) {
    if (weight < 0) {
      throw new IllegalArgumentException("a weight must be 0 or more, not " + weight);
    }
    return weight;
  }

  private static String name(String what, String text) {
    String stripped = Folding.strip(check(what, text, MAX_TEXT));
    if (stripped.isEmpty()) {
      throw new IllegalArgumentException("an entry's " + what + " is blank");
    }
    return stripped;
  }

  private static String check(String what, String text, int limit) {
    if (text.length() > limit) {
      throw new IllegalArgumentException(
          "an entry's "
              + what
              + " has "
              + text.length()
              + " characters, and the limit is "
              + limit);
    }
    for (int at = 0; at < text.length(); ) {
      int letter = text.codePointAt(at);
      if (letter >= Character.MIN_SURROGATE && letter <= Character.MAX_SURROGATE) {
        throw new IllegalArgumentException("an entry's " + what + " has an unpaired surrogate");
      }
      at += Character.charCount(letter);
    }
    return text;
  }

  private List<Object> parts() {
    return List.of(text(), weight(), id(), aliases(), stored.tags(), stored.fields(), isOffered());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Entry entry && parts().equals(entry.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  @Override
  public String toString() {
    return "Entry" + parts();
  }
}

package dev.graffe.cli.input.entries;

import dev.graffe.IndexOptions;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The columns that an index was built from, which it keeps as properties so that an update can read
 * its files alike. Immutable.
 */
public final class RememberedColumns {
  /** What an index built from a list, by the library or by an earlier release remembers. */
  public static final RememberedColumns NONE = new RememberedColumns(Map.of());

  private static final String PROPERTY = "graffe.columns.";

  /** What is remembered. The keys are stored in indexes, so they must not change. */
  public enum Kind {
    TEXT("text", false),
    WEIGHT("weight", false),
    ID("id", false),
    ALIASES("aliases", true),
    TAGS("tags", true),
    FIELDS("fields", true),
    VALUE_SEPARATOR("valueSeparator", false),
    /** Every column, if the index was built from one table. */
    HEADER("header", true);

    private final String key;
    private final boolean several;

    Kind(String key, boolean several) {
      this.key = key;
      this.several = several;
    }

    /** Returns its name in properties and in JSON. */
    public String key() {
      return key;
    }

    /** Tells whether it has a list of values, and not just one. */
    public boolean hasSeveral() {
      return several;
    }
  }

  private final Map<Kind, List<String>> values;

  private RememberedColumns(Map<Kind, List<String>> values) {
    this.values = values;
  }

  /** Returns what an index remembers. */
  public static RememberedColumns of(IndexOptions options) {
    RememberedColumns columns = NONE;
    for (Kind kind : Kind.values()) {
      String value = options.properties().get(PROPERTY + kind.key);
      columns =
          value != null && kind.several
              ? columns.with(kind, value.lines().toList())
              : columns.with(kind, value);
    }
    return columns;
  }

  /** Returns an index's options with these columns, in place of any of the same kind. */
  public IndexOptions storeIn(IndexOptions base) {
    IndexOptions options = base;
    for (Map.Entry<Kind, List<String>> each : values.entrySet()) {
      options =
          options.withProperty(PROPERTY + each.getKey().key, String.join("\n", each.getValue()));
    }
    return options;
  }

  /** Returns these columns with other values of one kind, unless there are none. */
  public RememberedColumns with(Kind kind, Collection<String> names) {
    if (names.isEmpty()) {
      return this;
    }
    Map<Kind, List<String>> more = new EnumMap<>(Kind.class);
    more.putAll(values);
    more.put(kind, List.copyOf(names));
    return new RememberedColumns(Collections.unmodifiableMap(more));
  }

  /** Returns these columns with another value of one kind, unless it is null. */
  public RememberedColumns with(Kind kind, @Nullable String name) {
    return name == null ? this : with(kind, List.of(name));
  }

  /** Returns the values of a kind, which may be none. */
  public List<String> all(Kind kind) {
    return values.getOrDefault(kind, List.of());
  }

  /** Returns the value of a kind that has one, or null. */
  public @Nullable String one(Kind kind) {
    return all(kind).stream().findFirst().orElse(null);
  }

  /** Returns the kinds that have values, in order. */
  public Map<Kind, List<String>> asMap() {
    return values;
  }

  /** Tells whether the index was built from one table, and some rows have all its columns. */
  public boolean areAllIn(FileColumns file) {
    return !all(Kind.HEADER).isEmpty()
        && all(Kind.HEADER).stream().allMatch(name -> Columns.find(file.header(), name) != null);
  }

  /** Tells whether some names include a column of a kind. */
  boolean has(Kind kind, List<String> names) {
    return all(kind).stream().anyMatch(name -> Columns.find(names, name) != null);
  }
}

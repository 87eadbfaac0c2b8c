package dev.graffe.cli.input.entries;

import dev.graffe.IndexOptions;
import dev.graffe.cli.input.corpus.RunningText;
import dev.graffe.cli.input.entries.RememberedColumns.Kind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how rows become entries, for every command that reads entries. */
public final class EntryOptions {
  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "list, table, jsonl, json, text or hunspell (default: detected).")
  @Nullable Format format;

  @Option(
      names = "--records",
      paramLabel = "KEY",
      description =
          "The key of the array of entries in JSON, as in data.items (default: detected).")
  @Nullable String records;

  @Option(names = "--text", paramLabel = "COLUMN", description = "The text (default: text).")
  @Nullable String text;

  @Option(names = "--weight", paramLabel = "COLUMN", description = "The weight (default: weight).")
  @Nullable String weight;

  @Option(names = "--id", paramLabel = "COLUMN", description = "The id (default: id).")
  @Nullable String id;

  @Option(names = "--tag", paramLabel = "COLUMN", description = "Values to filter on.")
  List<String> tags = new ArrayList<>();

  @Option(names = "--alias", paramLabel = "COLUMN", description = "Other names (default: aliases).")
  List<String> aliases = new ArrayList<>();

  @Option(
      names = "--field",
      paramLabel = "COLUMN",
      description = "A value to store (default: all but the text, weight and id).")
  List<String> fields = new ArrayList<>();

  @Option(
      names = "--value-separator",
      paramLabel = "TEXT",
      description = "What parts the tags or aliases in a cell; empty for nothing (default: |).")
  private @Nullable String valueSeparator;

  /** What a row is for, which settles what it must have. */
  public enum Purpose {
    /** It is an entry, and has a text. */
    ADD,
    /** It has an id or a text. */
    REMOVE,
    /** It has an id or a text, and a weight. */
    REWEIGHT
  }

  Purpose purpose = Purpose.ADD;

  /** The columns to use where no option names one of their kind. A file may lack them. */
  RememberedColumns remembered = RememberedColumns.NONE;

  /** The searchable fields, which are stored whatever {@code --field} says. */
  List<String> searched = List.of();

  private boolean searchedAreRequired;

  /** Creates the defaults: detect the format, and take the columns by their usual names. */
  public EntryOptions() {}

  /**
   * Names the columns to search, which every file must then have.
   *
   * @throws IllegalArgumentException if two of the names stand for one column
   */
  public void search(List<String> columns) {
    for (int i = 0; i < columns.size(); i++) {
      if (Columns.find(columns.subList(0, i), columns.get(i)) != null) {
        throw new IllegalArgumentException("the column '" + columns.get(i) + "' is named twice");
      }
    }
    searched = List.copyOf(columns);
    searchedAreRequired = true;
  }

  /** Reads files as those of an index were read. A column named as one of its tags is that tag. */
  public void recall(IndexOptions index, Collection<String> tagsOfIndex) {
    remembered = RememberedColumns.of(index);
    Set<String> allTags = new LinkedHashSet<>(remembered.all(Kind.TAGS));
    allTags.addAll(tagsOfIndex);
    remembered = remembered.with(Kind.TAGS, allTags);
    searched = List.copyOf(index.searchFields().keySet());
  }

  /** Returns some columns, but for the kinds that an option names. */
  public RememberedColumns over(RememberedColumns found) {
    return found
        .with(Kind.TEXT, text)
        .with(Kind.WEIGHT, weight)
        .with(Kind.ID, id)
        .with(Kind.ALIASES, aliases)
        .with(Kind.TAGS, tags)
        .with(Kind.FIELDS, fields)
        .with(Kind.VALUE_SEPARATOR, valueSeparator);
  }

  /** Tells whether {@code --format} was given. */
  public boolean namesFormat() {
    return format != null;
  }

  /** Tells whether an option names a column. */
  public boolean namesColumns() {
    return !named().isEmpty();
  }

  /** Tells whether columns are named for a format that has none. */
  public boolean namesColumnsOfAList() {
    return (format == Format.LIST || isRunningText() || isHunspell()) && namesColumns();
  }

  /** Tells whether the files are running text, for {@link RunningText} to read. */
  public boolean isRunningText() {
    return format == Format.TEXT;
  }

  /** Tells whether the files are dictionaries, for {@link HunspellWords} to read. */
  public boolean isHunspell() {
    return format == Format.HUNSPELL;
  }

  /** Returns the options for rows that only name entries. */
  public EntryOptions naming(Purpose purpose) {
    EntryOptions options = new EntryOptions();
    options.format = isRunningText() || isHunspell() ? null : format;
    options.records = records;
    options.text = text;
    options.weight = weight;
    options.id = id;
    options.remembered = remembered;
    options.purpose = purpose;
    return options;
  }

  /** Returns the options for a table whose only column is the text. */
  EntryOptions withOnlyColumn(String name) {
    EntryOptions options = naming(purpose);
    options.text = name;
    options.searched = searched;
    return options;
  }

  /** Returns every column that is looked for, and that has a dot in its name. */
  List<String> dottedColumns() {
    Stream<String> recalled =
        Stream.of(Kind.TEXT, Kind.WEIGHT, Kind.ID, Kind.ALIASES, Kind.TAGS, Kind.FIELDS)
            .flatMap(kind -> remembered.all(kind).stream());
    return Stream.concat(Stream.concat(named().stream(), searched.stream()), recalled)
        .filter(name -> name.contains("."))
        .distinct()
        .toList();
  }

  /** Tells whether rows with these columns would say which entry they are. */
  boolean canRead(List<String> names) {
    return Columns.find(names, textColumn(names)) != null
        || (purpose != Purpose.ADD && Columns.find(names, idColumn(names)) != null);
  }

  /** Returns the columns that a file must have because an option names them. */
  List<String> required() {
    return purpose == Purpose.ADD ? named() : List.of();
  }

  /** Returns every column that an option names. */
  List<String> named() {
    List<String> names = new ArrayList<>(searchedAreRequired ? searched : List.of());
    for (String name : new @Nullable String[] {text, weight, id}) {
      if (name != null) {
        names.add(name);
      }
    }
    Stream.of(tags, aliases, fields).forEach(names::addAll);
    return names;
  }

  /** Returns the name of the text column of a file that has these columns. */
  String textColumn(List<String> names) {
    return column(text, Kind.TEXT, names);
  }

  String weightColumn(List<String> names) {
    return column(weight, Kind.WEIGHT, names);
  }

  String idColumn(List<String> names) {
    return column(id, Kind.ID, names);
  }

  /**
   * Prefers the option, then the remembered name, then the usual one. That is passed over where the
   * build's table had it for something else, as a shop has a weight in kilograms.
   */
  private String column(@Nullable String option, Kind kind, List<String> names) {
    String usual = kind.key();
    String known = remembered.one(kind);
    if (option != null || known == null) {
      return Objects.requireNonNullElse(option, usual);
    }
    boolean taken =
        purpose == Purpose.ADD
            && remembered.has(Kind.TEXT, names)
            && remembered.has(Kind.HEADER, List.of(usual));
    return Columns.find(names, known) == null && Columns.find(names, usual) != null && !taken
        ? usual
        : known;
  }

  List<String> aliasColumns(List<String> names) {
    if (!aliases.isEmpty()) {
      return aliases;
    }
    return remembered.has(Kind.ALIASES, names) ? remembered.all(Kind.ALIASES) : List.of("aliases");
  }

  List<String> tagColumns() {
    return tags.isEmpty() ? remembered.all(Kind.TAGS) : tags;
  }

  /** Returns the columns to store, or none if all are stored but the text, weight and id. */
  List<String> fieldColumns() {
    return fields.isEmpty() ? remembered.all(Kind.FIELDS) : fields;
  }

  String valueSeparator() {
    return valueSeparator != null
        ? valueSeparator
        : Objects.requireNonNullElse(remembered.one(Kind.VALUE_SEPARATOR), "|");
  }
}

package dev.graffe.cli.input.entries;

import dev.graffe.cli.input.corpus.RunningText;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how rows become entries, for every command that reads entries. */
public final class EntryOptions {
  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "list, table, jsonl, text or hunspell (default: detects the first three).")
  @Nullable Format format;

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
  String valueSeparator = "|";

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

  /** Creates the defaults: detect the format, and take the columns by their usual names. */
  public EntryOptions() {}

  /** Tells whether columns are named for a format that has none. */
  public boolean namesColumnsOfAList() {
    return (format == Format.LIST || isRunningText() || isHunspell()) && !named().isEmpty();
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
    options.text = text;
    options.weight = weight;
    options.id = id;
    options.purpose = purpose;
    return options;
  }

  /** Returns the columns that a file must have because an option names them. */
  List<String> required() {
    return purpose == Purpose.ADD ? named() : List.of();
  }

  /** Returns every column that an option names. */
  List<String> named() {
    List<String> names = new ArrayList<>();
    for (String name : new @Nullable String[] {text, weight, id}) {
      if (name != null) {
        names.add(name);
      }
    }
    Stream.of(tags, aliases, fields).forEach(names::addAll);
    return names;
  }

  String textColumn() {
    return Objects.requireNonNullElse(text, "text");
  }

  String weightColumn() {
    return Objects.requireNonNullElse(weight, "weight");
  }

  String idColumn() {
    return Objects.requireNonNullElse(id, "id");
  }

  List<String> aliasColumns() {
    return aliases.isEmpty() ? List.of("aliases") : aliases;
  }
}

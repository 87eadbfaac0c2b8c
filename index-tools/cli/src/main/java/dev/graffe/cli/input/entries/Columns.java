package dev.graffe.cli.input.entries;

import static dev.graffe.cli.input.lines.BadRowException.quote;
import static java.util.stream.Collectors.joining;

import dev.graffe.Entry;
import dev.graffe.cli.input.lines.BadRowException;
import dev.graffe.cli.input.lines.Line;
import dev.graffe.cli.input.lines.Report;
import dev.graffe.cli.input.rows.Separator;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Maps named columns to an entry's text, weight, id, aliases, tags and fields, for tables and JSON
 * alike.
 */
final class Columns {
  private static final Pattern SPACING = Pattern.compile("[\\h\\v_-]+");

  /**
   * What a row holds in one column.
   *
   * @param text the whole, as a field stores it
   * @param values the items of a JSON array, or null if the text is to be split
   */
  record Cell(String text, @Nullable List<String> values) {
    static final Cell EMPTY = new Cell("", null);
  }

  final List<String> names;
  final @Nullable String text;
  final @Nullable String weight;
  private final @Nullable String id;
  private final List<String> aliases = new ArrayList<>();
  private final Map<String, String> tags = new LinkedHashMap<>();
  private final Map<String, String> fields = new LinkedHashMap<>();
  private final EntryOptions options;

  /** A tag or field takes its name from the option that names it, or else from its column. */
  Columns(List<String> names, EntryOptions options) {
    this.names = names;
    this.options = options;
    text = find(names, options.textColumn(names));
    weight = find(names, options.weightColumn(names));
    id = find(names, options.idColumn(names));
    List<String> aliasColumns = options.aliasColumns(names);
    for (String column : names) {
      if (namedBy(aliasColumns, names, column) != null) {
        aliases.add(column);
      }
      String tag = namedBy(options.tagColumns(), names, column);
      String searched = namedBy(options.searched, names, column);
      String field = searched != null ? searched : namedBy(options.fieldColumns(), names, column);
      if (tag != null) {
        tags.put(column, tag);
      }
      boolean used = column.equals(text) || column.equals(weight) || column.equals(id);
      if (field != null) {
        fields.put(column, field);
      } else if (options.fieldColumns().isEmpty() && !used) {
        fields.put(column, tag == null ? column : tag);
      }
    }
  }

  /** Returns what the columns hold. A table gives its header too. */
  FileColumns describe(String file, List<String> header) {
    return new FileColumns(
        file,
        header,
        text,
        weight,
        id,
        !aliases.isEmpty(),
        Set.copyOf(tags.values()),
        Set.copyOf(fields.values()));
  }

  private static @Nullable String namedBy(List<String> wanted, List<String> names, String column) {
    return wanted.stream().filter(name -> column.equals(find(names, name))).findAny().orElse(null);
  }

  /** Returns the name that is the wanted one, exactly or else but for case and spacing. */
  static @Nullable String find(Collection<String> names, String wanted) {
    if (names.contains(wanted)) {
      return wanted;
    }
    String key = key(wanted);
    return names.stream().filter(name -> key(name).equals(key)).findFirst().orElse(null);
  }

  static String key(String name) {
    String composed = Normalizer.normalize(name, Normalizer.Form.NFC);
    return SPACING.matcher(composed).replaceAll("").toLowerCase(Locale.ROOT);
  }

  static void checkCount(int count, String what) {
    if (count > Separator.MAX_PARTS) {
      throw new IllegalArgumentException(
          count + " " + what + " pass the limit of " + Separator.MAX_PARTS);
    }
  }

  /** Words the number of a row's cells, which are not counted beyond the limit. */
  static String width(List<String> cells) {
    return cells.size() > Separator.MAX_PARTS
        ? "over " + Separator.MAX_PARTS
        : Integer.toString(cells.size());
  }

  /** Says that a column is absent, and which are there. */
  String lack(String name) {
    return "no column " + quote(name) + " among " + listed(names) + mend(name);
  }

  /** Returns some names as a message lists them. */
  static String listed(Collection<String> names) {
    return names.stream().limit(20).map(BadRowException::quote).collect(joining(", "));
  }

  private String mend(String lacking) {
    if (lacking.equals(options.textColumn(names))) {
      return "; name the column to search with --text";
    }
    return options.searched.contains(lacking)
        ? "; --search needs a table or JSON with that column"
        : "";
  }

  /** Returns the entry of a row. The function weighs its weight cell, which may be empty. */
  Entry entry(Map<String, Cell> row, ToLongFunction<String> weigh, Line line, Report report) {
    if (options.purpose != EntryOptions.Purpose.ADD) {
      return named(row, weigh);
    }
    if (text == null) {
      throw new IllegalArgumentException(lack(options.textColumn(names)));
    }
    Entry entry = Entry.of(single(row, text), weigh.applyAsLong(single(row, weight)));
    if (!single(row, id).isEmpty()) {
      entry = entry.withId(single(row, id));
    } else if (id != null || options.id != null) {
      report.note("without an id, so joined with any other of the same text", line);
    }
    if ((weight != null || options.weight != null) && single(row, weight).isEmpty()) {
      report.note("without a weight, taken as 1", line);
    }
    for (String column : aliases) {
      for (String alias : values(row, column)) {
        entry = entry.withAlias(alias);
      }
    }
    for (Map.Entry<String, String> tag : tags.entrySet()) {
      for (String value : values(row, tag.getKey())) {
        entry = entry.withTag(tag.getValue(), value);
      }
    }
    for (Map.Entry<String, String> field : fields.entrySet()) {
      String value = row.getOrDefault(field.getKey(), Cell.EMPTY).text();
      entry = value.isEmpty() ? entry : entry.withField(field.getValue(), value);
    }
    return entry;
  }

  /** Returns an entry that stands for the one that a row names. */
  private Entry named(Map<String, Cell> row, ToLongFunction<String> weigh) {
    long newWeight = 0;
    if (options.purpose == EntryOptions.Purpose.REWEIGHT) {
      if (single(row, weight).isEmpty()) {
        throw new IllegalArgumentException(
            weight == null ? lack(options.weightColumn(names)) : "the row has no weight");
      }
      newWeight = weigh.applyAsLong(single(row, weight));
    }
    if (!single(row, id).isEmpty()) {
      return Entry.of("id", newWeight).withId(single(row, id));
    }
    if (text == null) {
      throw new IllegalArgumentException(
          "the row has no id, and there is " + lack(options.textColumn(names)));
    }
    return Entry.of(single(row, text), newWeight);
  }

  private static String single(Map<String, Cell> row, @Nullable String column) {
    if (column == null) {
      return "";
    }
    Cell cell = row.getOrDefault(column, Cell.EMPTY);
    if (cell.values() != null) {
      throw new IllegalArgumentException(quote(column) + " must be a string or a number");
    }
    return cell.text();
  }

  private List<String> values(Map<String, Cell> row, String column) {
    Cell cell = row.getOrDefault(column, Cell.EMPTY);
    List<String> values = cell.values();
    if (values == null) {
      values =
          options.valueSeparator().isEmpty()
              ? List.of(cell.text())
              : List.of(cell.text().split(Pattern.quote(options.valueSeparator()), -1));
    }
    checkCount(values.size(), "values in a cell");
    return values.stream().map(Separator::trim).filter(value -> !value.isEmpty()).toList();
  }
}

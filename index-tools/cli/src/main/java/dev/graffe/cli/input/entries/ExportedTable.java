package dev.graffe.cli.input.entries;

import dev.graffe.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Converts entries to the cells of an exported table, and back. A value that a spreadsheet might
 * run as a formula gets a leading apostrophe, and characters that a table cannot hold are escaped
 * as in JSON.
 */
public final class ExportedTable {
  private static final List<String> FIXED =
      List.of("text", "weight", "id", "aliases", "neverOffered");
  private static final Pattern START =
      Pattern.compile("\"?" + String.join("\"?[,;\t]\"?", FIXED) + "\\b");
  private static final String TAG = "tag:";
  private static final String FIELD = "field:";
  private static final String GUARDED = "'=+-@＝＋－＠";
  private static final Pattern UNSAFE =
      Pattern.compile("[\\p{Cc}\\uFFFF]|\\\\(?=u)|\\A[\\p{Z}\\u200B]|[\\p{Z}\\u200B]\\z");
  private static final Pattern ESCAPE = Pattern.compile("\\\\u([0-9a-f]{4})");

  private final Set<String> tags = new TreeSet<>();
  private final Set<String> fields = new TreeSet<>();

  /** Creates a table without tags or fields. */
  public ExportedTable() {}

  /** Makes room for an entry's tags and fields. */
  public void include(Entry entry) {
    tags.addAll(entry.tags().keySet());
    fields.addAll(entry.fields().keySet());
  }

  /** Returns the names of the columns. */
  public List<String> header() {
    List<String> names = new ArrayList<>(FIXED);
    tags.forEach(name -> names.add(encode(TAG + name)));
    fields.forEach(name -> names.add(encode(FIELD + name)));
    return names;
  }

  /** Returns the cells of an entry that was included. */
  public List<String> cells(Entry entry) {
    List<String> cells =
        new ArrayList<>(
            List.of(
                encode(entry.text()),
                Long.toString(entry.weight()),
                entry.id().map(ExportedTable::encode).orElse(""),
                join(entry.aliases()),
                entry.isOffered() ? "" : "true"));
    tags.forEach(name -> cells.add(join(entry.tags().getOrDefault(name, List.of()))));
    for (String name : fields) {
      String value = entry.fields().get(name);
      cells.add(value == null ? "" : encode(value));
    }
    return cells;
  }

  /** Tells whether a file starts with the header of an export. */
  static boolean starts(String head) {
    return START.matcher(head).lookingAt();
  }

  static boolean isHeader(List<String> names) {
    return names.size() >= FIXED.size() && names.subList(0, FIXED.size()).equals(FIXED);
  }

  /** Returns what the columns under an export's header hold. */
  static FileColumns describe(String file, List<String> names) {
    Set<String> tags = new TreeSet<>();
    Set<String> fields = new TreeSet<>();
    for (String cell : names.subList(FIXED.size(), names.size())) {
      String column = decode(cell);
      if (column.startsWith(TAG)) {
        tags.add(column.substring(TAG.length()));
      } else {
        fields.add(fieldName(column));
      }
    }
    return new FileColumns(file, List.of(), "text", "weight", "id", true, tags, fields);
  }

  private static String fieldName(String column) {
    return column.startsWith(FIELD) ? column.substring(FIELD.length()) : column;
  }

  static Entry entry(List<String> names, List<String> cells, ToLongFunction<String> weigh) {
    Entry entry =
        Entry.of(
            decode(cells.get(0)),
            cells.size() < 2 || cells.get(1).isEmpty() ? 1 : weigh.applyAsLong(cells.get(1)));
    for (int i = 2; i < cells.size(); i++) {
      entry = cells.get(i).isEmpty() ? entry : with(entry, decode(names.get(i)), cells.get(i));
    }
    return entry;
  }

  private static Entry with(Entry entry, String column, String cell) {
    if (column.equals("id")) {
      return entry.withId(decode(cell));
    } else if (column.equals("neverOffered")) {
      if (!cell.matches("(?i)true|false")) {
        throw new IllegalArgumentException("'neverOffered' must be true, false or empty");
      }
      return Boolean.parseBoolean(cell) ? entry.neverOffered() : entry;
    } else if (!column.equals("aliases") && !column.startsWith(TAG)) {
      return entry.withField(fieldName(column), decode(cell));
    }
    String[] values = cell.split("\\|", -1);
    Entry more = entry;
    for (String value : values) {
      more =
          column.startsWith(TAG)
              ? more.withTag(column.substring(TAG.length()), decode(value))
              : more.withAlias(decode(value));
    }
    return more;
  }

  private static String join(List<String> values) {
    return values.stream()
        .map(value -> encode(value).replace("|", escape('|')))
        .collect(Collectors.joining("|"));
  }

  private static String encode(String value) {
    String safe =
        UNSAFE
            .matcher(value)
            .replaceAll(found -> Matcher.quoteReplacement(escape(found.group().charAt(0))));
    return safe.isEmpty() || GUARDED.indexOf(safe.charAt(0)) >= 0 ? "'" + safe : safe;
  }

  private static String escape(char c) {
    return String.format(Locale.ROOT, "\\u%04x", (int) c);
  }

  private static String decode(String cell) {
    return ESCAPE
        .matcher(cell.startsWith("'") ? cell.substring(1) : cell)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
  }
}

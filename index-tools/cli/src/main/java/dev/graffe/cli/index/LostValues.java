package dev.graffe.cli.index;

import dev.graffe.Entry;
import dev.graffe.FuzzyIndex;
import dev.graffe.cli.input.entries.FileColumns;
import dev.graffe.cli.input.entries.RememberedColumns;
import dev.graffe.cli.input.entries.RememberedColumns.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Finds what entries lose when an update replaces them by rows that lack a column. An empty cell is
 * taken to be meant.
 *
 * <p>The old entries are compared with the rows in a scan of the index, for a batch of rows at a
 * time. A table with every column of the build needs no scan.
 */
final class LostValues {
  private static final int BATCH_ROWS = 200_000;

  private final FuzzyIndex before;
  private final RememberedColumns remembered;
  private final boolean columnsAreNamed;
  private final Map<String, Row> batch = new HashMap<>();
  private final Map<Loss, Long> losses = new LinkedHashMap<>();

  /** What a row has values or columns for. */
  private record Row(
      FileColumns file, boolean weight, boolean aliases, List<String> tags, List<String> fields) {}

  private record Loss(String file, String what, String mend) {}

  /**
   * Starts with no rows.
   *
   * @param before the index as it was, which must stay open
   * @param columnsAreNamed whether options may have given the remembered columns other parts
   */
  LostValues(FuzzyIndex before, boolean columnsAreNamed) {
    this.before = before;
    this.columnsAreNamed = columnsAreNamed;
    remembered = RememberedColumns.of(before.options());
  }

  /** Tells whether no row with these columns can lose anything. */
  boolean isSafe(FileColumns file) {
    return !columnsAreNamed && remembered.areAllIn(file) && file.tags().containsAll(before.tags());
  }

  /** Takes a row that replaces its namesake, if there is one. */
  void replace(Entry entry, FileColumns file) {
    batch.put(
        EntryKeys.of(entry),
        new Row(
            file,
            file.isList() ? entry.weight() != 1 : file.weight() != null,
            file.hasAliases() || !entry.aliases().isEmpty(),
            List.copyOf(entry.tags().keySet()),
            List.copyOf(entry.fields().keySet())));
    if (batch.size() >= BATCH_ROWS) {
      compareBatch();
    }
  }

  /** Returns a warning for each file and each column that it should have had. */
  List<String> warnings() {
    compareBatch();
    List<String> warnings = new ArrayList<>();
    losses.forEach(
        (loss, count) ->
            warnings.add(
                String.format(
                    Locale.ROOT,
                    "warning: %s: %,d replaced %s %s; %s, and update again",
                    loss.file(),
                    count,
                    count == 1 ? "entry lost its" : "entries lost their",
                    loss.what(),
                    loss.mend())));
    return warnings;
  }

  private void compareBatch() {
    if (!batch.isEmpty()) {
      before.forEachEntry(this::compare);
      batch.clear();
    }
  }

  private void compare(Entry old) {
    Row row = batch.get(EntryKeys.of(old));
    if (row == null) {
      return;
    }
    if (!row.weight() && old.weight() != 1) {
      count(
          row,
          "weight",
          row.file().isList() ? "give each row a count" : mend(Kind.WEIGHT, "weight", "--weight"));
    }
    if (!row.aliases() && !old.aliases().isEmpty()) {
      count(row, "aliases", mend(Kind.ALIASES, "aliases", "--alias"));
    }
    List<String> lostTags = new ArrayList<>(old.tags().keySet());
    lostTags.removeIf(tag -> row.tags().contains(tag) || row.file().tags().contains(tag));
    for (String tag : lostTags) {
      count(row, "tag '" + tag + "'", mend(row, tag, "--tag"));
    }
    for (String field : old.fields().keySet()) {
      if (!row.fields().contains(field)
          && !row.file().fields().contains(field)
          && !lostTags.contains(field)) {
        count(row, "field '" + field + "'", mend(row, field, "--field"));
      }
    }
  }

  private String mend(Kind kind, String usual, String option) {
    List<String> names = remembered.all(kind).isEmpty() ? List.of(usual) : remembered.all(kind);
    return "add the column '" + String.join("' and '", names) + "' or name another with " + option;
  }

  private static String mend(Row row, String name, String option) {
    return row.file().header().contains(name)
        ? "pass " + option + " '" + name + "' too"
        : "add the column '" + name + "'";
  }

  private void count(Row row, String what, String mend) {
    losses.merge(new Loss(row.file().file(), what, mend), 1L, Long::sum);
  }
}

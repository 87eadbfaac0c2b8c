package dev.graffe.cli.input.lines;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The summary of reading one file: the row count, the detected layout, and the rows that were
 * skipped or guessed at.
 */
public final class Report {
  private final String file;
  private final List<String> traits = new ArrayList<>();
  private final Map<String, Tally> notes = new LinkedHashMap<>();
  private final Map<String, Tally> passedOver = new LinkedHashMap<>();
  private final List<String> guessesWithin = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private long rows;

  private static final class Tally {
    final String first;
    long count;

    Tally(String first) {
      this.first = first;
    }
  }

  public Report(String file) {
    this.file = file;
  }

  /** Returns the number of rows that were taken. */
  public long rows() {
    return rows;
  }

  /** Returns a line of totals, then a line for each kind of guess, with its first case. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    String how = traits.isEmpty() ? "" : " (" + String.join(", ", traits) + ")";
    lines.add(file + ": read " + rows(rows) + how);
    notes.forEach(
        (note, tally) ->
            lines.add("  " + rows(tally.count) + " " + note + "; first: " + tally.first));
    passedOver.forEach(
        (why, tally) ->
            lines.add("  " + tally.count + " passed over as " + why + "; first: " + tally.first));
    guessesWithin.forEach(guess -> lines.add("  " + guess));
    return lines;
  }

  /** Returns the guesses that may be wrong, for a command that prints no summary. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  private static String rows(long count) {
    return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? "row" : "rows");
  }

  public void countRow() {
    rows++;
  }

  /** Records something that holds for the whole file, such as its encoding. */
  public void trait(String trait) {
    traits.add(trait);
  }

  /** Records a trait that is only a guess. */
  void guess(String trait) {
    trait(trait);
    warnings.add(file + ": " + trait);
  }

  /** Counts a row of a kind that the user should know about. */
  public void note(String kind, Line line) {
    Tally tally = notes.get(kind);
    if (tally == null) {
      tally = new Tally("line " + line.number() + ", " + BadRowException.quote(line.text()));
      notes.put(kind, tally);
    }
    tally.count++;
  }

  /** Counts something in a folder that was not read. */
  public void passedOver(String why, Path path) {
    passedOver(why, path.toString());
  }

  /** Counts a part of a file that was not read, such as a sheet. */
  public void passedOver(String why, String part) {
    passedOver.computeIfAbsent(why, kind -> new Tally(part)).count++;
  }

  /** Adds the report of a file to that of its folder. */
  public void include(Report part) {
    rows += part.rows;
    guessesWithin.addAll(part.warnings);
    part.notes.forEach(
        (note, tally) -> {
          String first =
              tally.first.startsWith(part.file) ? tally.first : part.file + ": " + tally.first;
          notes.computeIfAbsent(note, kind -> new Tally(first)).count += tally.count;
        });
  }

  /** Counts a bad row that was skipped. */
  public void skipped(BadRowException fault) {
    notes.computeIfAbsent("skipped as bad", kind -> new Tally(String.valueOf(fault.getMessage())))
        .count++;
  }
}

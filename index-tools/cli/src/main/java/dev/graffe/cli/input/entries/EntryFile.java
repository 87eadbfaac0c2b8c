package dev.graffe.cli.input.entries;

import dev.graffe.Entry;
import dev.graffe.HunspellDictionary;
import dev.graffe.IndexOptions;
import dev.graffe.WordPair;
import dev.graffe.cli.input.corpus.Pages;
import dev.graffe.cli.input.entries.RememberedColumns.Kind;
import dev.graffe.cli.input.lines.BadRowException;
import dev.graffe.cli.input.lines.Inputs;
import dev.graffe.cli.input.lines.Line;
import dev.graffe.cli.input.lines.LineSource;
import dev.graffe.cli.input.lines.Lines;
import dev.graffe.cli.input.lines.Report;
import dev.graffe.cli.input.rows.ReadOptions;
import dev.graffe.cli.input.rows.Rows;
import dev.graffe.cli.input.rows.Separator;
import dev.graffe.cli.input.rows.WeightParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Streams the entries of a file in any {@link Format}. */
public final class EntryFile {
  private static final Pattern JSON_NAME = Pattern.compile("(?i)\\.(jsonl?|ndjson)(\\.gz)?$");
  private static final int HEAD_LENGTH = 1 << 16;

  /** Takes the entries of a file. */
  @FunctionalInterface
  public interface Sink {
    /** Takes one entry, or refuses its row as bad with an {@link IllegalArgumentException}. */
    void accept(Entry entry) throws IOException;

    /** Learns which columns the following rows have. */
    default void columns(FileColumns columns) {}

    /** Tells whether a row of a list that names entries is an id, where no option says so. */
    default boolean isId(String name) {
      return false;
    }

    /** Takes some more lines of the synonyms of an export. */
    default void synonyms(String lines) {}

    /** Takes the settings of an export. */
    default void settings(IndexOptions options) throws IOException {}

    /** Takes a word pair of an export. */
    default void pair(WordPair pair) throws IOException {}

    /** Takes a dictionary, for the words that its entries leave out. */
    default void dictionary(HunspellDictionary dictionary) throws IOException {}
  }

  private EntryFile() {}

  /**
   * Gives each entry of a file to the sink, and reports what was read and guessed.
   *
   * @throws BadRowException at a bad row, unless the options skip such rows
   */
  public static Report read(
      Inputs inputs, Path file, EntryOptions entries, ReadOptions reading, Sink sink)
      throws IOException {
    if (reading.markup() != null) {
      throw new IOException("--markup applies to running text; pass --format text");
    }
    try (LineSource lines = reading.open(inputs, file)) {
      String head = lines instanceof Lines text ? text.peek(HEAD_LENGTH) : "";
      boolean json =
          entries.format == null
              ? JSON_NAME.matcher(file.toString()).find() || JsonLayout.starts(head, reading)
              : entries.format == Format.JSONL || entries.format == Format.JSON;
      if (json && lines instanceof Lines text) {
        JsonEntries.read(text, entries, reading, sink);
      } else if (entries.format == null && Pages.startsAsHtml(head)) {
        throw new IOException(lines.name() + ": is HTML; pass --format text to index its words");
      } else {
        if (lines instanceof Lines text && ExportedTable.starts(head)) {
          text.allowLongLines();
        }
        readRows(file, lines, entries, reading.suiting(lines), sink);
      }
      return lines.report();
    }
  }

  private static void readRows(
      Path file, LineSource lines, EntryOptions given, ReadOptions reading, Sink sink)
      throws IOException {
    List<Line> opening = new Rows(lines, reading).opening();
    EntryOptions entries = given;
    Format format = given.format != null ? given.format : guess(opening, given, reading);
    if (given.format == null
        && format == Format.LIST
        && given.purpose == EntryOptions.Purpose.ADD) {
      UnnamedTable table = new UnnamedTable(file, lines, opening, reading);
      Optional<String> column = table.onlyColumn();
      Optional<Header> header = table.header();
      if (column.isPresent()) {
        entries = given.withOnlyColumn(column.get());
        format = Format.TABLE;
      } else if (header.isPresent()) {
        throw new BadRowException(
            lines.name(),
            header.get().line().number(),
            "a table with the columns %s; name the one to search with --text, or pass --format list if each line is one entry"
                .formatted(Columns.listed(header.get().names())));
      }
    }
    lines.report().trait(format.name().toLowerCase(Locale.ROOT));
    switch (format) {
      case LIST -> readList(lines, entries, reading, sink);
      case TABLE -> Table.read(lines, opening, entries, reading, sink);
      case JSONL, JSON -> throw new IOException(file + ": is a workbook, not JSON");
      case TEXT, HUNSPELL -> throw new IOException(file + ": this format has no rows of entries");
    }
  }

  /** A text to remove may end in a number, so there only a tab sets a count apart. */
  private static void readList(
      LineSource lines, EntryOptions entries, ReadOptions reading, Sink sink) throws IOException {
    boolean ids = entries.purpose != EntryOptions.Purpose.ADD && entries.id != null;
    if (ids) {
      lines.report().trait("of ids");
    }
    sink.columns(FileColumns.ofList(lines.name()));
    WordList.read(
        lines,
        entries.purpose == EntryOptions.Purpose.REMOVE
            ? reading.orSeparator(Separator.TAB)
            : reading,
        entries.purpose == EntryOptions.Purpose.REWEIGHT,
        (text, weight) -> {
          Entry entry = Entry.of(text, weight);
          sink.accept(
              ids || (entries.text == null && sink.isId(text)) ? entry.withId(text) : entry);
        });
  }

  /** A lone cell is a header only if it comes first and an option names it. */
  private static boolean namesEntries(Header header, Line first, EntryOptions entries) {
    List<String> names = header.names();
    if (names.size() == 1) {
      return header.line().equals(first)
          && entries.named().stream().anyMatch(name -> Columns.find(names, name) != null);
    }
    return header.isBeyondAList()
        || (names.stream().noneMatch(WeightParser::isNumeric)
            && (Columns.find(names, entries.id != null ? entries.id : "id") != null
                || (entries.text != null && Columns.find(names, entries.text) != null)));
  }

  private static Format guess(List<Line> opening, EntryOptions entries, ReadOptions reading) {
    Optional<Header> header = Header.find(opening, entries, reading);
    boolean table =
        entries.purpose == EntryOptions.Purpose.ADD
            ? entries.namesColumns() || header.filter(Header::isBeyondAList).isPresent()
            : header.filter(found -> namesEntries(found, opening.get(0), entries)).isPresent();
    return table || header.filter(found -> isRemembered(found, opening.get(0), entries)).isPresent()
        ? Format.TABLE
        : Format.LIST;
  }

  /**
   * A lone cell may as well be a word of a list. It is a header if it comes first, and either the
   * build had no other column or it heads the ids of entries to remove.
   */
  private static boolean isRemembered(Header header, Line first, EntryOptions entries) {
    RememberedColumns remembered = entries.remembered;
    boolean lone =
        remembered.all(Kind.HEADER).size() == 1
            || (entries.purpose == EntryOptions.Purpose.REMOVE
                && remembered.has(Kind.ID, header.names()));
    return header.isRemembered(remembered)
        && (header.names().size() > 1 || (lone && header.line().equals(first)));
  }
}

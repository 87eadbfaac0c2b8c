package dev.graffe.benchmarks.data;

import dev.graffe.Entry;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads the UTF-8 files that every engine is given. */
public final class Inputs {
  private Inputs() {}

  /** Reads lines of a word and, after a tab or a space, an optional count. Repeats add up. */
  public static Map<String, Long> counts(Path file) throws IOException {
    Map<String, Long> counts = new LinkedHashMap<>();
    List<String> lines = lines(file);
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      if (line.isEmpty()) {
        continue;
      }
      int gap = line.lastIndexOf(line.contains("\t") ? '\t' : ' ');
      String count = gap < 0 ? "1" : line.substring(gap + 1).strip();
      if (!count.matches("[0-9]{1,18}")) {
        throw new IOException(file + ":" + (i + 1) + ": not a count: " + count);
      }
      counts.merge(
          gap < 0 ? line : line.substring(0, gap).strip(), Long.parseLong(count), Math::addExact);
    }
    return counts;
  }

  /** Two words, of which the second follows the first. */
  public record WordPair(String first, String second) {}

  /** Reads lines of two words and a count. */
  public static Map<WordPair, Long> wordPairs(Path file) throws IOException {
    Map<WordPair, Long> pairs = new LinkedHashMap<>();
    for (Map.Entry<String, Long> row : counts(file).entrySet()) {
      String[] words = row.getKey().split("\\s+", -1);
      if (words.length != 2) {
        throw new IOException(file + ": not two words: " + row.getKey());
      }
      pairs.merge(new WordPair(words[0], words[1]), row.getValue(), Math::addExact);
    }
    return pairs;
  }

  /** Reads the first tab-separated column. */
  public static List<String> queries(Path file) throws IOException {
    return lines(file).stream()
        .filter(line -> !line.isBlank())
        .map(line -> line.split("\t", 2)[0])
        .toList();
  }

  /** A misspelling and its correction. */
  public record Pair(String typed, String intended) {}

  /** Reads lines of a typed and an intended word, with a tab between. Each line counts once. */
  public static List<Pair> pairs(Path file) throws IOException {
    return rows(
            file,
            List.of(),
            "two words with a tab between",
            cells -> cells.size() == 2 && !cells.contains(""))
        .map(cells -> new Pair(cells.get(0), cells.get(1)))
        .toList();
  }

  /** Reads a tab-separated table whose header is id, name, country and population. */
  public static List<Entry> cities(Path file) throws IOException {
    return rows(
            file,
            List.of("id", "name", "country", "population"),
            "four cells, the last a count",
            cells -> cells.size() == 4 && cells.get(3).matches("[0-9]{1,18}"))
        .map(cells -> Entry.of(cells.get(1), Long.parseLong(cells.get(3))).withId(cells.get(0)))
        .toList();
  }

  /** Reads a tab-separated table whose header is id and title. */
  public static List<Entry> catalogue(Path file) throws IOException {
    return rows(
            file,
            List.of("id", "title"),
            "an id and a title",
            cells -> cells.size() == 2 && !cells.contains(""))
        .map(cells -> Entry.of(cells.get(1)).withId(cells.get(0)))
        .toList();
  }

  /** Reads lines of a query and the ids that it should find, with tabs between. */
  public static List<JudgedSearch> searches(Path file) throws IOException {
    return rows(
            file, List.of(), "a query and ids", cells -> cells.size() > 1 && !cells.contains(""))
        .map(cells -> new JudgedSearch(cells.get(0), Set.copyOf(cells.subList(1, cells.size()))))
        .toList();
  }

  /** Returns the cells of each row below the header, which is empty if the table has none. */
  private static Stream<List<String>> rows(
      Path file, List<String> header, String expected, Predicate<List<String>> isSound)
      throws IOException {
    List<String> lines = lines(file);
    if (!header.isEmpty() && !lines.get(0).equals(String.join("\t", header))) {
      throw new IOException(file + ":1: expected the columns " + String.join(", ", header));
    }
    List<List<String>> rows = new ArrayList<>();
    for (int i = header.isEmpty() ? 0 : 1; i < lines.size(); i++) {
      if (lines.get(i).isBlank()) {
        continue;
      }
      List<String> cells = Stream.of(lines.get(i).split("\t", -1)).map(String::strip).toList();
      if (!isSound.test(cells)) {
        throw new IOException(file + ":" + (i + 1) + ": expected " + expected);
      }
      rows.add(cells);
    }
    return rows.stream();
  }

  private static List<String> lines(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new IOException(file + ": no such file");
    }
    try {
      String text = Files.readString(file).replaceFirst("^\uFEFF", "");
      if (text.isBlank()) {
        throw new IOException(file + ": the file is empty");
      }
      return text.lines().toList();
    } catch (CharacterCodingException e) {
      throw new IOException(file + ": not UTF-8", e);
    }
  }
}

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
    List<Pair> pairs = new ArrayList<>();
    List<String> lines = lines(file);
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).isBlank()) {
        continue;
      }
      String[] fields = lines.get(i).split("\t", -1);
      if (fields.length != 2 || fields[0].isBlank() || fields[1].isBlank()) {
        throw new IOException(file + ":" + (i + 1) + ": expected two words with a tab between");
      }
      pairs.add(new Pair(fields[0].strip(), fields[1].strip()));
    }
    return pairs;
  }

  /** Reads a tab-separated table whose header is id, name, country and population. */
  public static List<Entry> cities(Path file) throws IOException {
    List<String> lines = lines(file);
    if (!lines.get(0).equals("id\tname\tcountry\tpopulation")) {
      throw new IOException(file + ":1: expected the columns id, name, country and population");
    }
    List<Entry> cities = new ArrayList<>();
    for (int i = 1; i < lines.size(); i++) {
      if (lines.get(i).isBlank()) {
        continue;
      }
      String[] cells = lines.get(i).split("\t", -1);
      if (cells.length != 4 || !cells[3].matches("[0-9]{1,18}")) {
        throw new IOException(file + ":" + (i + 1) + ": expected four cells, the last a count");
      }
      cities.add(Entry.of(cells[1], Long.parseLong(cells[3])).withId(cells[0]));
    }
    return cities;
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

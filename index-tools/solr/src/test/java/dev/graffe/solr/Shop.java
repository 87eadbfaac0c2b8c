package dev.graffe.solr;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A shop's titles, and its customers' searches with their respellings. */
record Shop(List<Respelling> queries) {
  /** What was typed, and what was meant, which may be the same. */
  record Respelling(String typed, String meant) {}

  /** Indexes the titles as {@code shop1} and {@code shop4}, or skips the tests without them. */
  static Shop load(Cluster cluster) throws IOException {
    Path folder = Path.of(System.getProperty("shop.data", ""));
    assumeTrue(folder.endsWith("shop"), "-Dshop.data does not name the shop's folder");
    List<Map<String, String>> documents = new ArrayList<>();
    for (String line : Files.readAllLines(folder.resolve("products.tsv"))) {
      String[] cells = line.split("\t", -1);
      documents.add(Map.of("id", cells[0], "title", cells[1], "trie", cells[1]));
    }
    for (int shards : new int[] {1, 4}) {
      cluster.create("shop" + shards, shards).ok();
      cluster.add("shop" + shards, documents.subList(1, documents.size()));
    }
    return new Shop(
        Files.readAllLines(folder.resolve("queries.tsv")).stream()
            .map(line -> line.toLowerCase(Locale.ROOT).split("\t", -1))
            .map(cells -> new Respelling(cells[0], cells[1]))
            .toList());
  }

  /** Returns the differing words of letters alone, from rows with equally many on both sides. */
  List<Respelling> misspeltWords() {
    List<Respelling> words = new ArrayList<>();
    for (Respelling query : queries) {
      String[] typed = query.typed.strip().split("\\s+", -1);
      String[] meant = query.meant.strip().split("\\s+", -1);
      for (int i = 0; typed.length == meant.length && i < typed.length; i++) {
        if (!typed[i].equals(meant[i])
            && (typed[i] + meant[i]).chars().allMatch(Character::isLetter)) {
          words.add(new Respelling(typed[i], meant[i]));
        }
      }
    }
    return words;
  }

  /** Returns whether two queries differ in more than spaces, hyphens and apostrophes. */
  static boolean differ(String a, String b) {
    return !a.replaceAll("[\\s'-]", "").equalsIgnoreCase(b.replaceAll("[\\s'-]", ""));
  }
}

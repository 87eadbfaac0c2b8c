package dev.graffe.benchmarks.data;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.Analyzer;

/** Simulates typing: the prefixes of a text, its unaccented form, and random typos. */
public final class Typing {
  /** The letters typed before completion of a word is first measured. */
  public static final int SHORTEST_PREFIX = 3;

  private Typing() {}

  /** Returns every prefix of at least so many code points. */
  public static List<String> prefixes(String text, int shortest) {
    int[] letters = text.codePoints().toArray();
    return IntStream.rangeClosed(shortest, letters.length)
        .mapToObj(length -> new String(letters, 0, length))
        .toList();
  }

  /** Returns the text in lower case and without accents, by Lucene's rules and not Graffe's. */
  public static String plain(String text, Analyzer folding) {
    return Normalizer.normalize(folding.normalize("", text).utf8ToString(), Normalizer.Form.NFD)
        .replaceAll("\\p{M}", "");
  }

  /**
   * Inserts, deletes, replaces or swaps at any letter, the first included. It needs two letters.
   */
  public static String withTypo(String text, Random random) {
    return withTypo(text, 'a', 'z', random);
  }

  /** The same, with stray letters from this range. */
  static String withTypo(String text, char first, char last, Random random) {
    List<String> letters = text.codePoints().mapToObj(Character::toString).toList();
    while (true) {
      List<String> typed = new ArrayList<>(letters);
      int at = random.nextInt(letters.size());
      String stray = Character.toString(first + random.nextInt(last - first + 1));
      switch (random.nextInt(4)) {
        case 0 -> typed.add(at, stray);
        case 1 -> typed.remove(at);
        case 2 -> typed.set(at, stray);
        default -> Collections.swap(typed, at, Math.min(at + 1, letters.size() - 1));
      }
      if (Character.isLetter(letters.get(at).codePointAt(0)) && !typed.equals(letters)) {
        return String.join("", typed);
      }
    }
  }
}

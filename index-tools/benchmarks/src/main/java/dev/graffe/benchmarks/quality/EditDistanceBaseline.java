package dev.graffe.benchmarks.quality;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The baseline: the fewest edits first, up to four, and the highest count among equals. */
final class EditDistanceBaseline implements SpellChecker.Lookup {
  private static final int MOST_EDITS = 4;

  private final List<String> words;
  private final long[] letterSets;
  private final int[] lengths;

  EditDistanceBaseline(Map<String, Long> counts) {
    words =
        counts.entrySet().stream()
            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
            .map(Map.Entry::getKey)
            .toList();
    letterSets = words.stream().mapToLong(EditDistanceBaseline::letterSet).toArray();
    lengths = words.stream().mapToInt(String::length).toArray();
  }

  @Override
  public List<String> suggest(String typed) {
    List<String> best = new ArrayList<>();
    long letters = letterSet(typed);
    for (int edits = 0; edits <= MOST_EDITS; edits++) {
      for (int i = 0; i < lengths.length && best.size() < RankMetrics.DEPTH; i++) {
        // An edit changes the length by at most one, and gains or loses at most one letter.
        if (Long.bitCount(letters & ~letterSets[i]) <= edits
            && Long.bitCount(letterSets[i] & ~letters) <= edits
            && Math.abs(lengths[i] - typed.length()) <= edits
            && distance(typed, words.get(i)) == edits) {
          best.add(words.get(i));
        }
      }
    }
    return best;
  }

  private static long letterSet(String word) {
    return word.chars().mapToLong(c -> 1L << (c % Long.SIZE)).reduce(0, (a, b) -> a | b);
  }

  /** Returns the optimal string alignment distance, in which a swap is one edit. */
  static int distance(String a, String b) {
    int width = b.length() + 1;
    int[] table = new int[(a.length() + 1) * width];
    for (int i = 0, at = 0; i <= a.length(); i++) {
      for (int j = 0; j < width; j++, at++) {
        if (i == 0 || j == 0) {
          table[at] = i + j;
          continue;
        }
        int kept = table[at - width - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        table[at] = Math.min(kept, 1 + Math.min(table[at - 1], table[at - width]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          table[at] = Math.min(table[at], 1 + table[at - 2 * width - 2]);
        }
      }
    }
    return table[table.length - 1];
  }
}

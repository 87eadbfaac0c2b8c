package dev.graffe.benchmarks.data;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;

/**
 * A seeded stream of distinct names of one to three words. Four words in five come from a word
 * list, by Zipf's law; the fifth is invented, so the vocabulary grows with the stream.
 */
public final class GeneratedNames {
  private static final int BITS_PER_NAME = 16;

  private final Random random = new Random(1);
  private final List<String> words;
  private final int slots;
  private final BitSet taken;

  /** Prepares for so many names, at two bytes of heap each. */
  public GeneratedNames(Map<String, Long> counts, int names) {
    words =
        counts.entrySet().stream()
            .filter(word -> word.getKey().matches("[a-z]{3,}"))
            .sorted(
                Map.Entry.<String, Long>comparingByValue()
                    .reversed()
                    .thenComparing(Map.Entry.comparingByKey()))
            .map(Map.Entry::getKey)
            .toList();
    if (words.size() < 1000) {
      throw new IllegalArgumentException("the list needs 1,000 words of three or more of a to z");
    }
    slots = Math.multiplyExact(names, BITS_PER_NAME);
    taken = new BitSet(slots);
  }

  /** Returns a name whose hash no earlier one had. */
  public String next() {
    while (true) {
      StringJoiner parts = new StringJoiner(" ");
      for (int left = 1 + random.nextInt(3); left > 0; left--) {
        parts.add(random.nextInt(5) == 0 ? invented() : listed());
      }
      String name = parts.toString();
      int slot = Math.floorMod(name.hashCode(), slots);
      if (!taken.get(slot)) {
        taken.set(slot);
        return name;
      }
    }
  }

  private String listed() {
    return words.get((int) Math.pow(words.size(), random.nextDouble()) - 1);
  }

  /** Joins the first half of one word to the second half of another. */
  String invented() {
    String head = words.get(random.nextInt(words.size()));
    String tail = words.get(random.nextInt(words.size()));
    return head.substring(0, (head.length() + 1) / 2) + tail.substring(tail.length() / 2);
  }
}

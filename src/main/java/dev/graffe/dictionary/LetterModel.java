package dev.graffe.dictionary;

import dev.graffe.io.Count;
import dev.graffe.io.SpillingTable;
import dev.graffe.text.Letters;
import dev.graffe.trie.Trie;
import java.io.IOException;

/**
 * How much a string looks like a word of the index: a model of letter 4-grams over the distinct
 * words, smoothed as Witten and Bell do. Its trie holds the count of every run of up to four
 * letters, with a word's edges as letters.
 */
final class LetterModel {
  private static final int ORDER = 4;
  private static final int START = 1;
  private static final int END = 2;
  private static final double UNSEEN_LETTER = 1e-3;

  private LetterModel() {}

  /** Counts the longest run that starts at each letter of a key. */
  static void countWindows(int[] key, SpillingTable<Count> windows) throws IOException {
    int[] letters = withEdges(key);
    for (int at = 0; at < letters.length; at++) {
      windows.add(Letters.text(letters, at, Math.min(letters.length, at + ORDER)), new Count(1));
    }
  }

  /** Counts every run, the empty one included, as a prefix of those. */
  static void countRuns(SpillingTable<Count> windows, SpillingTable<Count> runs)
      throws IOException {
    windows.drain(
        (window, count) -> {
          int[] letters = Letters.of(window);
          for (int length = 0; length <= letters.length; length++) {
            runs.add(Letters.text(letters, 0, length), count);
          }
        });
  }

  /** Returns {@code -ln P(key)}, or NaN if the trie is empty. */
  static double cost(Trie runs, int[] key) throws IOException {
    if (!Trie.endsKey(runs.head(runs.root()))) {
      return Double.NaN;
    }
    int[] letters = withEdges(key);
    long[] contexts = {runs.root(), runs.child(runs.root(), START), Trie.NONE, Trie.NONE};
    double cost = 0;
    for (int at = 1; at < letters.length; at++) {
      double probability = UNSEEN_LETTER;
      long shorter = runs.root();
      for (int length = 0; length < ORDER; length++) {
        long context = contexts[length];
        contexts[length] = shorter;
        shorter = Trie.NONE;
        if (context != Trie.NONE) {
          long head = runs.head(context);
          shorter = runs.child(context, head, letters[at]);
          double seen = shorter == Trie.NONE ? 0 : runs.value(shorter, runs.head(shorter));
          double kinds = 1.0 + Trie.degree(head);
          probability = (seen + kinds * probability) / (runs.value(context, head) + kinds);
        }
      }
      cost -= Math.log(probability);
    }
    return cost;
  }

  private static int[] withEdges(int[] key) {
    int[] letters = new int[key.length + 2];
    letters[0] = START;
    System.arraycopy(key, 0, letters, 1, key.length);
    letters[key.length + 1] = END;
    return letters;
  }
}

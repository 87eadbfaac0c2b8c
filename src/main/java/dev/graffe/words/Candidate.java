package dev.graffe.words;

import dev.graffe.dictionary.Word;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.lucene.util.NumericUtils;

/**
 * A word, scored against what was typed.
 *
 * @param word the word
 * @param edits the fewest edits between the two keys
 * @param far whether it is more than two edits away and does not sound alike
 * @param cost {@code -ln P(typed | word)}
 * @param score {@code priorWeight * ln P(word) - cost}
 */
public record Candidate(Word word, int edits, boolean far, double cost, double score) {
  /** Best first. Ties fall to the count, then to the text. */
  static final Comparator<Candidate> BY_SCORE =
      (a, b) -> {
        int order = Double.compare(b.score, a.score);
        order = order != 0 ? order : Long.compare(b.word.count(), a.word.count());
        return order != 0 ? order : a.word.text().compareTo(b.word.text());
      };

  /**
   * Returns candidates of up to four edits with the fewest edits first, and among those the best.
   * They are sorted as numbers, and compared in full only where those tie.
   */
  static List<Candidate> nearestFirst(List<Candidate> candidates) {
    long[] keys = new long[candidates.size()];
    for (int i = 0; i < keys.length; i++) {
      Candidate each = candidates.get(i);
      long worse = NumericUtils.floatToSortableInt((float) -each.score) - (long) Integer.MIN_VALUE;
      keys[i] = ((long) each.edits << 60) | ((worse >>> 4) << Integer.SIZE) | i;
    }
    Arrays.sort(keys);
    Candidate[] sorted = new Candidate[keys.length];
    for (int i = 0, firstTied = 0; i < keys.length; i++) {
      sorted[i] = candidates.get((int) keys[i]);
      if (i + 1 == keys.length || (keys[i] ^ keys[i + 1]) >>> Integer.SIZE != 0) {
        if (firstTied < i) {
          Arrays.sort(sorted, firstTied, i + 1, BY_SCORE);
        }
        firstTied = i + 1;
      }
    }
    return Arrays.asList(sorted);
  }
}

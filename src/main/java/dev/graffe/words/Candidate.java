package dev.graffe.words;

import dev.graffe.trie.Word;
import java.util.Comparator;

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

  /** Fewest edits first, and among those the best. */
  static final Comparator<Candidate> NEAREST =
      (a, b) -> a.edits != b.edits ? Integer.compare(a.edits, b.edits) : BY_SCORE.compare(a, b);
}

package dev.graffe.words;

import dev.graffe.dictionary.WordSegment;
import java.io.IOException;

/**
 * Does for one segment what {@link Vocabulary}'s methods of the same names do: by a scan where the
 * words of interest are among its heaviest, and otherwise by walking its tries.
 */
public final class SegmentSearch {
  private SegmentSearch() {}

  /** Finds words by their edits. */
  public static void near(
      WordSegment segment, TypedWord typed, int fewest, int most, Vocabulary.Candidates candidates)
      throws IOException {
    int length = typed.key().length;
    int leastLevel = Math.max(0, candidates.leastLevel());
    if (segment.bestLevel(length - most, length + most) >= leastLevel) {
      RowFilter filter = new RowFilter(segment, typed, fewest, most, candidates);
      if (segment.shouldScan(leastLevel)) {
        segment.scan(typed.positions(), most, filter);
      } else {
        filter.walk();
      }
    }
  }

  /** Finds the words that some letters start with. */
  public static void prefixesOf(
      WordSegment segment,
      int[] letters,
      int from,
      int edits,
      int leastLevel,
      Vocabulary.PrefixVisitor visitor)
      throws IOException {
    CommonPrefixSearch.find(segment, letters, from, edits, leastLevel, visitor);
  }

  /** Finds words by their sound. */
  public static void soundAlikes(
      WordSegment segment, TypedWord typed, int fewest, int most, Vocabulary.Candidates candidates)
      throws IOException {
    new RowFilter(segment, typed, fewest, most, candidates).listen();
  }
}

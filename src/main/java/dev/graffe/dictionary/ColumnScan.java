package dev.graffe.dictionary;

import dev.graffe.automaton.CodeMatcher;
import dev.graffe.automaton.LetterPositions;
import dev.graffe.automaton.LevenshteinAutomaton;
import dev.graffe.dictionary.LetterColumns.Keys;
import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.FixedBitSet;

/**
 * Finds the keys that may be within some edits of a typed word, 64 to a machine word. A typed
 * letter that the edits keep stays near its place, so it is lacking from a key unless a zone there
 * has it. Each lacking letter takes an edit, and so does each letter by which the key is longer. A
 * {@link CodeMatcher} then counts the edits of the keys that are left. A thread keeps its instance,
 * of a few bytes for each key of the commonest length.
 */
final class ColumnScan {
  /** So many keys are sooner tested one by one. */
  private static final int FEW = 24;

  private static final ThreadLocal<ColumnScan> OF_THREAD = ThreadLocal.withInitial(ColumnScan::new);

  /** By a number of letters: the keys that lack no more than that. */
  private long[][] within = new long[LevenshteinAutomaton.MAX_EDITS + 1][0];

  private long[] union = {};
  private int[] found = {};
  private long[] codes = {};
  private final RowBatch batch = new RowBatch();

  private ColumnScan() {}

  /** The visitor must not start another scan. */
  static void run(
      LetterColumns columns,
      WordSegment segment,
      LetterPositions typed,
      int edits,
      WordSegment.RowVisitor visitor)
      throws IOException {
    ColumnScan scan = OF_THREAD.get();
    int[] letters = typed.letters();
    for (int length = letters.length + edits;
        length >= Math.max(1, letters.length - edits);
        length--) {
      int leastLevel = Math.max(0, visitor.leastLevel());
      if (segment.bestLevel(length, length) >= leastLevel) {
        Keys keys = columns.keys(length, segment);
        int count = scan.list(keys, keys.heavy()[leastLevel], typed, edits);
        count = typed.matcher().retain(scan.found, scan.codes, count, length, edits);
        scan.visit(count, keys.rows(), segment, visitor);
      }
    }
  }

  /** Lists those of the first keys that lack few enough letters, and returns how many they are. */
  private int list(Keys keys, int first, LetterPositions typed, int edits) {
    int longs = FixedBitSet.bits2words(first);
    if (longs > union.length) {
      within = new long[within.length][longs];
      union = new long[longs];
      found = new int[longs * Long.SIZE];
    }
    int count = 0;
    if (first <= FEW && typed.matcher().tests(keys.zones().length)) {
      for (; count < first; count++) {
        found[count] = count;
      }
    } else if (longs > 0) {
      long[] set = countLacking(keys, longs, typed.letters(), edits);
      set[longs - 1] &= -1L >>> -first;
      for (int i = 0; i < longs; i++) {
        for (long left = set[i]; left != 0; left &= left - 1) {
          found[count++] = i * Long.SIZE + Long.numberOfTrailingZeros(left);
        }
      }
    }
    codes = ArrayUtil.grow(codes, count + CodeMatcher.LANES);
    for (int i = 0; i < count; i++) {
      codes[i] = keys.codes()[found[i]];
    }
    return count;
  }

  /** Returns the keys that lack few enough letters. */
  private long[] countLacking(Keys keys, int longs, int[] typed, int edits) {
    int length = keys.zones().length;
    int longer = length - typed.length;
    int spare = edits - Math.abs(longer);
    // To leave its diagonal and come back takes two edits. A swap takes one, and may lack a letter.
    int back = Math.min(0, longer) - spare / 2;
    int ahead = Math.max(0, longer) + (spare + 1) / 2;
    int allowed = edits - Math.max(0, longer);
    for (int lacking = 0; lacking <= allowed; lacking++) {
      Arrays.fill(within[lacking], 0, longs, -1);
    }
    long[][] columns = keys.columns();
    for (int at = 0; at < typed.length; at++) {
      int first = keys.zones()[Math.min(length - 1, Math.max(0, at + back))];
      int last = keys.zones()[Math.min(length - 1, at + ahead)];
      long[] near = columns[LetterColumns.column(first, typed[at])];
      while (last - first > 2) {
        near = unite(near, columns[LetterColumns.column(++first, typed[at])], longs);
      }
      long[] middle = columns[LetterColumns.column((first + last) / 2, typed[at])];
      long[] far = columns[LetterColumns.column(last, typed[at])];
      if (allowed > 2) {
        countHigh(near, middle, far, longs);
      }
      if (allowed > 1) {
        countLow(near, middle, far, longs);
      } else if (last - first < 2) {
        countFew(near, far, longs);
      } else {
        countFew(unite(near, middle, longs), far, longs);
      }
    }
    return within[allowed];
  }

  private long[] unite(long[] first, long[] second, int longs) {
    long[] both = union;
    for (int i = 0; i < longs; i++) {
      both[i] = first[i] | second[i];
    }
    return both;
  }

  // Several loops, since Java 17 turns only short ones into vector instructions.

  private void countFew(long[] near, long[] far, int longs) {
    long[] none = within[0];
    long[] one = within[1];
    for (int i = 0; i < longs; i++) {
      long has = near[i] | far[i];
      long lackedNone = none[i];
      one[i] &= lackedNone | has;
      none[i] = lackedNone & has;
    }
  }

  private void countLow(long[] near, long[] middle, long[] far, int longs) {
    long[] none = within[0];
    long[] one = within[1];
    long[] two = within[2];
    for (int i = 0; i < longs; i++) {
      long has = near[i] | middle[i] | far[i];
      long lackedNone = none[i];
      long lackedOne = one[i];
      two[i] &= lackedOne | has;
      one[i] = lackedOne & (lackedNone | has);
      none[i] = lackedNone & has;
    }
  }

  private void countHigh(long[] near, long[] middle, long[] far, int longs) {
    long[] two = within[2];
    long[] three = within[3];
    long[] four = within[4];
    for (int i = 0; i < longs; i++) {
      long has = near[i] | middle[i] | far[i];
      long lackedThree = three[i];
      four[i] &= lackedThree | has;
      three[i] = lackedThree & (two[i] | has);
    }
  }

  private void visit(int count, int[] rows, WordSegment segment, WordSegment.RowVisitor visitor)
      throws IOException {
    batch.clear();
    for (int i = 0; i < count; i++) {
      if (!batch.add(rows[found[i]], segment, visitor)) {
        return;
      }
    }
    batch.visit(segment, visitor);
  }
}

package dev.graffe.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Ranges of a text in UTF-16 units. Those that overlap or touch are one. */
public final class Ranges {
  private final BitSet units = new BitSet();

  /** Makes something of a range. */
  public interface Range<T> {
    /** Takes the start and the exclusive end. */
    T of(int start, int end);
  }

  /** Adds a range, given its start and its exclusive end. */
  public void add(int start, int end) {
    units.set(start, end);
  }

  /** Returns how many units lie in the ranges. */
  public int length() {
    return units.cardinality();
  }

  /** Returns the ranges, in order. */
  public <T> List<T> as(Range<T> range) {
    List<T> ranges = new ArrayList<>();
    for (int start = units.nextSetBit(0); start >= 0; ) {
      int end = units.nextClearBit(start);
      ranges.add(range.of(start, end));
      start = units.nextSetBit(end);
    }
    return ranges;
  }
}

package dev.graffe.dictionary;

import java.io.IOException;

/**
 * Rows that wait to be visited, the heaviest first. Each lies elsewhere in memory, so their facts
 * are read in one tight loop, which lets the processor wait for them together.
 */
final class RowBatch {
  private static final int CAPACITY = 32;

  private final int[] rows = new int[CAPACITY];
  private final int[] facts = new int[CAPACITY];
  private int size;

  void clear() {
    size = 0;
  }

  /** Adds a row, and returns false if the visitor has lost interest in it and all after it. */
  boolean add(int row, WordSegment segment, WordSegment.RowVisitor visitor) throws IOException {
    rows[size++] = row;
    return size < CAPACITY || visit(segment, visitor);
  }

  /** Visits the rows that wait, and returns false if the visitor lost interest. */
  boolean visit(WordSegment segment, WordSegment.RowVisitor visitor) throws IOException {
    int count = size;
    size = 0;
    for (int i = 0; i < count; i++) {
      facts[i] = segment.facts(rows[i]);
    }
    for (int i = 0; i < count; i++) {
      if (Row.level(facts[i]) < visitor.leastLevel()) {
        return false;
      }
      visitor.visit(rows[i], facts[i]);
    }
    return true;
  }
}

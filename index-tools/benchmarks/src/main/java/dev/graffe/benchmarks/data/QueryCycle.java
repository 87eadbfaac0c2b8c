package dev.graffe.benchmarks.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * Repeats a list of queries without end, in a fixed shuffled order. The shuffle keeps similar
 * neighbours in a file from favouring the processor's caches, and makes any stretch a fair sample.
 */
public final class QueryCycle {
  private final List<String> queries;
  private int position;

  public QueryCycle(List<String> queries) {
    if (queries.isEmpty()) {
      throw new IllegalArgumentException("there are no queries");
    }
    this.queries = new ArrayList<>(queries);
    Collections.shuffle(this.queries, new Random(1));
  }

  public String next() {
    if (position == queries.size()) {
      position = 0;
    }
    return queries.get(position++);
  }
}

package dev.graffe.search;

import dev.graffe.text.SearchTerm;
import java.util.List;

/**
 * A typed term, expanded.
 *
 * @param typed the term
 * @param required whether an entry that lacks it misses its word, which is not so for a stop word
 * @param repeats whether the query has it earlier too
 * @param alternatives the ways in which an entry may match it, of which the best counts
 */
record QueryTerm(
    SearchTerm typed, boolean required, boolean repeats, List<Alternative> alternatives) {
  /** Returns the value of its best alternative, or 0 if it has none. */
  double value() {
    double value = 0;
    for (Alternative alternative : alternatives) {
      value = Math.max(value, alternative.value());
    }
    return value;
  }
}

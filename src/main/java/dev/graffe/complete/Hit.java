package dev.graffe.complete;

import dev.graffe.entry.StoredEntry;
import java.util.Comparator;

/**
 * An entry, scored against a query.
 *
 * @param entry the entry
 * @param match how the query matches it
 * @param score how good a result it is; higher is better
 */
public record Hit(StoredEntry entry, NameMatch match, double score) {
  /** Best first. Ties fall to the weight, then to the text, then to the id. */
  static final Comparator<Hit> BY_SCORE =
      (a, b) -> {
        int order = Double.compare(b.score, a.score);
        return order != 0 ? order : StoredEntry.HEAVIEST_FIRST.compare(a.entry, b.entry);
      };
}

package dev.graffe.entries;

import dev.graffe.store.StoredEntry;
import java.util.Comparator;
import java.util.Objects;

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
        order = order != 0 ? order : Long.compare(b.entry.weight(), a.entry.weight());
        order = order != 0 ? order : a.entry.text().compareTo(b.entry.text());
        return order != 0
            ? order
            : Objects.toString(a.entry.id(), "").compareTo(Objects.toString(b.entry.id(), ""));
      };
}

package dev.graffe;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * An entry that a search found.
 *
 * @param entry the entry
 * @param name the one of its names that matches most: its text, or an alias
 * @param score how well it matches, beside the other results of the same search; higher is better
 * @param edits the typos that were forgiven, where case, accents and spaces are free
 * @param highlights the matched ranges of {@code name}, in order
 * @param fieldHighlights the matched ranges of each searchable field that has any
 * @param missing the typed words that it does not match, in order; stop words are never among them
 */
public record SearchResult(
    Entry entry,
    String name,
    double score,
    int edits,
    List<Highlight> highlights,
    Map<String, List<Highlight>> fieldHighlights,
    List<String> missing) {
  /** Copies the collections. */
  public SearchResult {
    highlights = List.copyOf(highlights);
    fieldHighlights = Collections.unmodifiableMap(new LinkedHashMap<>(fieldHighlights));
    missing = List.copyOf(missing);
  }

  /** Returns the entry's text. */
  public String text() {
    return entry.text();
  }

  /** Returns the entry's weight. */
  public long weight() {
    return entry.weight();
  }
}

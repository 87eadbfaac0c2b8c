package dev.graffe.cli.index;

import dev.graffe.Entry;
import dev.graffe.FuzzyIndex;
import dev.graffe.cli.input.entries.RememberedColumns;
import java.util.HashSet;
import java.util.Set;

/**
 * Tells ids from texts in a plain list of entries to remove or reweight. Where the index remembers
 * a column of ids, a row is an id unless an entry without one has that text.
 */
final class ListedNames {
  private final FuzzyIndex index;
  private final boolean hasIds;
  private final Set<String> texts = new HashSet<>();
  private boolean scanned;

  ListedNames(FuzzyIndex index) {
    this.index = index;
    hasIds = RememberedColumns.of(index.options()).one(RememberedColumns.Kind.ID) != null;
  }

  /** Takes an entry into account, such as one that the same update adds. */
  void include(Entry entry) {
    if (hasIds && entry.id().isEmpty()) {
      texts.add(EntryKeys.of(entry));
    }
  }

  boolean isId(String name) {
    if (hasIds && !scanned) {
      index.forEachEntry(this::include);
      scanned = true;
    }
    return hasIds && !texts.contains(EntryKeys.ofText(name));
  }
}

package dev.graffe.lucene;

import dev.graffe.store.EntrySegment;
import dev.graffe.store.NameTerms;
import dev.graffe.store.Snapshot;
import dev.graffe.store.StoredEntry;
import dev.graffe.text.Folding;
import dev.graffe.text.SearchTerms;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.search.DocIdSetIterator;

/** Finds the entries whose whole text is a typed key, by the term that stands for a whole name. */
record ExactKeys(Snapshot snapshot) {
  /** Returns those that are the key to the letter, then but for case, then but for accents. */
  List<StoredEntry> find(String typed, Predicate<StoredEntry> wanted, int top) {
    String text = Folding.strip(typed);
    List<String> terms = NameTerms.exact(text, SearchTerms.of(text)).terms();
    if (terms.isEmpty()) {
      return List.of();
    }
    String key = Folding.key(text);
    String form = Folding.form(text);
    List<StoredEntry> found = new ArrayList<>();
    try {
      List<EntrySegment> segments = snapshot.entries();
      for (EntrySegment segment : segments) {
        PostingsEnum named = segment.occurrences(terms.get(0));
        if (named != null) {
          while (named.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
            StoredEntry entry = segment.entry(named.docID());
            if (Folding.key(entry.text()).equals(key) && wanted.test(entry)) {
              found.add(entry);
            }
          }
          segment.recycle(named);
        }
      }
      snapshot.recycle(segments);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    found.sort(
        Comparator.comparing((StoredEntry entry) -> !entry.text().equals(text))
            .thenComparing(entry -> !Folding.form(entry.text()).equals(form))
            .thenComparing(StoredEntry.HEAVIEST_FIRST));
    return found.subList(0, Math.min(top, found.size()));
  }
}

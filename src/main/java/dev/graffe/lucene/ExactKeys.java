package dev.graffe.lucene;

import dev.graffe.entry.StoredEntry;
import dev.graffe.store.EntrySegment;
import dev.graffe.store.NameTerms;
import dev.graffe.store.PostingsUnion;
import dev.graffe.store.Snapshot;
import dev.graffe.text.Folding;
import dev.graffe.text.SearchTerms;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.apache.lucene.search.DocIdSetIterator;

/** Finds the entries whose whole text is a typed key, by the term that stands for a whole name. */
record ExactKeys(Snapshot snapshot) {
  /** Returns those that are the key to the letter, then but for case, then but for accents. */
  List<StoredEntry> find(String typed, Predicate<StoredEntry> wanted, int top) {
    String text = Folding.strip(typed);
    NameTerms.Exact name = NameTerms.exact(text, SearchTerms.of(text));
    String key = Folding.key(text);
    String form = Folding.form(text);
    List<StoredEntry> found = new ArrayList<>();
    try {
      List<EntrySegment> segments = snapshot.entries();
      for (EntrySegment segment : segments) {
        PostingsUnion named = new PostingsUnion();
        segment.named(name).forEach(named::add);
        for (int document = named.next(0);
            document != DocIdSetIterator.NO_MORE_DOCS;
            document = named.next(document + 1)) {
          StoredEntry entry = segment.entry(document);
          if (entry.offered() && Folding.key(entry.text()).equals(key) && wanted.test(entry)) {
            found.add(entry);
          }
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

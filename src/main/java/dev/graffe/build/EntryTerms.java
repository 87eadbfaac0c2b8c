package dev.graffe.build;

import dev.graffe.store.AnalyzedEntry;
import dev.graffe.store.StoredEntry;
import dev.graffe.text.Letters;
import dev.graffe.text.Phrase;
import dev.graffe.trie.Level;
import dev.graffe.trie.Posting;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * What completes to an entry.
 *
 * @param frequencies every stretch of its names that a typed word may match, each with a {@link
 *     Posting} as its frequency
 * @param initials the first one to four letters of those, if a query can combine them with another
 *     word or a filter
 */
record EntryTerms(Map<String, Integer> frequencies, Set<String> initials) {
  static EntryTerms of(StoredEntry entry) {
    EntryTerms terms = new EntryTerms(new HashMap<>(4), new HashSet<>());
    for (String name : entry.names()) {
      terms.add(Phrase.ofName(name), Level.of(entry.weight()), !entry.tags().isEmpty());
    }
    if (terms.frequencies.isEmpty()) {
      // A segment's entries are reached through its term trie, so each entry gives that a term.
      terms.frequencies.put("\0", Posting.of(Level.of(entry.weight()), false, 0));
    }
    return terms;
  }

  private void add(Phrase name, int level, boolean tagged) {
    int[] letters = name.letters();
    for (int part = 0; part < name.parts().size(); part++) {
      boolean combines = tagged || name.parts().size() > 1 || name.parts().get(part).unspaced();
      int first = name.parts().get(part).from();
      for (int start = first; start < first + name.starts(part); start++) {
        int reach = name.reach(part, start);
        int posting = Posting.of(level, start == 0, letters.length);
        for (int last = part, end = start; end < reach; last++) {
          end = Math.min(reach, name.parts().get(last).to());
          frequencies.merge(Letters.text(letters, start, end), posting, Posting::best);
        }
        for (int end = start + 1;
            combines && end <= Math.min(reach, start + AnalyzedEntry.INITIAL);
            end++) {
          initials.add(Letters.text(letters, start, end));
        }
      }
    }
  }
}

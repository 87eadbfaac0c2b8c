package dev.graffe.search;

import dev.graffe.dictionary.Term;
import dev.graffe.dictionary.WordSegment;
import dev.graffe.language.Language;
import dev.graffe.store.Snapshot;
import dev.graffe.store.StemIndex;
import dev.graffe.store.WordPairs;
import dev.graffe.text.Folding;
import dev.graffe.text.Letters;
import dev.graffe.trie.Trie;
import dev.graffe.words.TrieVocabulary;
import dev.graffe.words.Vocabulary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * One query's view of the terms of search. Its statistics count live entries only, so an index that
 * was changed by updates ranks as a fresh build does.
 */
public final class TermDictionary {
  private final Snapshot snapshot;
  private final WordSegment[] segments;
  private final Language language;
  private @Nullable StemIndex stems;
  private @Nullable WordPairs pairs;

  /** Creates a view. */
  public TermDictionary(Snapshot snapshot) throws IOException {
    this.snapshot = snapshot;
    this.segments = snapshot.terms();
    this.language = snapshot.manifest().settings().language();
  }

  /** Returns a term, or null if no entry has it. */
  public @Nullable Term find(String key) throws IOException {
    int[] letters = Letters.of(key);
    for (WordSegment segment : segments) {
      int value = segment.row(letters);
      Term term = value == Trie.NONE ? null : segment.term(value);
      if (term != null) {
        return term;
      }
    }
    return null;
  }

  /** Returns a key's own term, if there is one, and then the other terms with its stem. */
  List<Term> inflections(String key, String spelling) throws IOException {
    Term own = find(key);
    List<Term> forms = new ArrayList<>(own == null ? List.of() : List.of(own));
    if (language.code().isEmpty()) {
      return forms;
    }
    Set<String> keys = new TreeSet<>();
    addKeys(Folding.isAscii(spelling) ? key : spelling, keys);
    if (own != null && !Folding.isAscii(own.spelling())) {
      addKeys(own.spelling(), keys);
    }
    keys.remove(key);
    for (String other : keys) {
      Term term = find(other);
      if (term != null) {
        forms.add(term);
      }
    }
    return forms;
  }

  private void addKeys(String spelling, Set<String> keys) throws IOException {
    String stem = language.stem(spelling);
    if (stems == null) {
      stems = snapshot.stems();
    }
    keys.add(stem);
    stems.addKeys(stem, keys);
  }

  /** Returns the summed weight of the entries whose names have two words in a row. */
  double pairCount(String first, String second) throws IOException {
    if (pairs == null) {
      pairs = snapshot.pairs();
    }
    return pairs.of(first, second).own();
  }

  /** Returns the inverse document frequency of what so many entries have. */
  public double idf(double entries) {
    double all = entries();
    return Math.log(1 + Math.max(1, all) / Math.max(1, Math.min(all, entries)));
  }

  double entries() {
    return (double) snapshot.manifest().entries().count();
  }

  double logTotal() {
    return snapshot.logWordTotal();
  }

  Vocabulary vocabulary() {
    return new TrieVocabulary(snapshot, segments);
  }

  WordSegment[] segments() {
    return segments;
  }

  Language language() {
    return language;
  }
}

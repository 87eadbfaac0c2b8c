package dev.graffe.words;

import dev.graffe.automaton.LevenshteinAutomaton;
import dev.graffe.dictionary.Word;
import dev.graffe.dictionary.WordSegment;
import dev.graffe.hunspell.Speller;
import dev.graffe.language.Language;
import dev.graffe.store.DocumentLookup;
import dev.graffe.store.Manifest;
import dev.graffe.store.Snapshot;
import dev.graffe.store.WordPairs;
import dev.graffe.text.Folding;
import dev.graffe.text.Letters;
import dev.graffe.trie.Trie;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The words of a Graffe index, each of which lives in one segment. */
public final class TrieVocabulary implements Vocabulary {
  private final Snapshot snapshot;
  private final WordSegment[] segments;

  /** Creates one query's view of the words. */
  public TrieVocabulary(Snapshot snapshot) throws IOException {
    this(snapshot, snapshot.words());
  }

  /** Creates a view of the words, or the terms, of some segments of a snapshot. */
  public TrieVocabulary(Snapshot snapshot, WordSegment[] segments) {
    this.snapshot = snapshot;
    this.segments = segments;
  }

  @Override
  public double logTotal() {
    return snapshot.logWordTotal();
  }

  @Override
  public long size() {
    return snapshot.manifest().words().count();
  }

  @Override
  public Language language() {
    return snapshot.manifest().settings().language();
  }

  @Override
  public @Nullable Word otherForm(String spelling) throws IOException {
    if (language().code().isEmpty()) {
      return null;
    }
    String stem = language().stem(spelling);
    Set<String> keys = new TreeSet<>(Set.of(stem));
    snapshot.stems().addKeys(stem, keys);
    keys.remove(Folding.key(spelling));
    Word commonest = null;
    for (String key : keys) {
      for (Word word : find(Letters.of(key))) {
        commonest = commonest == null || word.count() > commonest.count() ? word : commonest;
      }
    }
    return commonest;
  }

  @Override
  public List<Speller> spellers() throws IOException {
    return snapshot.dictionaries().spellers();
  }

  @Override
  public boolean isRare(String key) throws IOException {
    return DocumentLookup.rareWords(snapshot.reader()).find(key) != null;
  }

  @Override
  public int predecessorVariety(int[] ending) throws IOException {
    Set<Integer> before = new HashSet<>();
    for (WordSegment segment : segments) {
      Trie trie = segment.backward();
      long node = trie.descend(Letters.reversed(ending, ending.length));
      for (int i = 0; node != Trie.NONE && i < Trie.degree(trie.head(node)); i++) {
        before.add(trie.letter(node, trie.head(node), i));
      }
    }
    return before.size();
  }

  @Override
  public boolean isWordList() {
    return 2 * snapshot.manifest().listedWords() > size();
  }

  /** A bare row counts 1, and a few rows of a list are the same word in other capitals. */
  @Override
  public boolean lacksCounts() {
    Manifest totals = snapshot.manifest();
    return isWordList()
        && totals.pairCutoff() == 0
        && totals.entries().weight().doubleValue() < 1.5 * totals.entries().count();
  }

  @Override
  public boolean isOpen() {
    return snapshot.manifest().settings().openVocabulary();
  }

  @Override
  public @Nullable WordPairs pairs() throws IOException {
    return snapshot.manifest().pairs().count() == 0 ? null : snapshot.pairs();
  }

  /** The largest segment speaks for all. */
  @Override
  public double letterCost(int[] key) throws IOException {
    return segments.length == 0 ? Double.NaN : segments[0].letterCost(key);
  }

  @Override
  public void prefixesOf(int[] letters, int from, int edits, int leastLevel, PrefixVisitor visitor)
      throws IOException {
    for (WordSegment segment : segments) {
      SegmentSearch.prefixesOf(segment, letters, from, edits, leastLevel, visitor);
    }
  }

  @Override
  public int maxEdits() {
    return LevenshteinAutomaton.MAX_EDITS;
  }

  @Override
  public List<Word> find(int[] key) throws IOException {
    for (WordSegment segment : segments) {
      int value = segment.row(key);
      List<Word> words = value == Trie.NONE ? List.of() : segment.words(value, key);
      if (!words.isEmpty()) {
        return words;
      }
    }
    return List.of();
  }

  @Override
  public boolean soundAlikes(TypedWord typed, int fewest, int most, Candidates candidates)
      throws IOException {
    for (WordSegment segment : segments) {
      SegmentSearch.soundAlikes(segment, typed, fewest, most, candidates);
    }
    return true;
  }

  @Override
  public void near(TypedWord typed, int fewest, int most, Candidates candidates)
      throws IOException {
    for (WordSegment segment : segments) {
      SegmentSearch.near(segment, typed, fewest, most, candidates);
    }
  }
}

package dev.graffe.words;

import dev.graffe.automaton.AutomatonWalk;
import dev.graffe.automaton.AutomatonWalk.Goal;
import dev.graffe.automaton.LevenshteinAutomaton;
import dev.graffe.language.Language;
import dev.graffe.store.DocumentLookup;
import dev.graffe.store.Snapshot;
import dev.graffe.store.WordPairs;
import dev.graffe.text.Folding;
import dev.graffe.text.Letters;
import dev.graffe.trie.Trie;
import dev.graffe.trie.Word;
import dev.graffe.trie.WordSegment;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The words of a Graffe index, found by walking each segment's tries from both ends. */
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
  public boolean isRare(String key) throws IOException {
    return DocumentLookup.rareWords(snapshot.reader()).find(key) != null;
  }

  @Override
  public int predecessorVariety(int[] ending) throws IOException {
    Set<Integer> before = new HashSet<>();
    for (WordSegment segment : segments) {
      Trie trie = segment.backward();
      int node = trie.root();
      for (int at = ending.length - 1; at >= 0 && node != Trie.NONE; at--) {
        node = trie.child(trie.links(node), ending[at]);
      }
      if (node != Trie.NONE) {
        long links = trie.links(node);
        for (int left = Trie.symbols(links); left != 0; left &= left - 1) {
          before.add(trie.alphabet().letter(Integer.numberOfTrailingZeros(left)));
        }
        for (int i = trie.rareCount(links) - 1; i >= 0; i--) {
          before.add(trie.rareLetter(links, i));
        }
      }
    }
    return before.size();
  }

  @Override
  public boolean isWordList() {
    return 2 * snapshot.manifest().listedWords() > size();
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
      CommonPrefixSearch.find(segment, letters, from, edits, leastLevel, visitor);
    }
  }

  @Override
  public int maxEdits() {
    return LevenshteinAutomaton.MAX_EDITS;
  }

  @Override
  public List<Word> find(int[] key) throws IOException {
    for (WordSegment segment : segments) {
      int value = segment.forward().find(key);
      List<Word> words = value == Trie.NONE ? List.of() : segment.words(value);
      if (!words.isEmpty()) {
        return words;
      }
    }
    return List.of();
  }

  @Override
  public boolean soundAlikes(int[] sound, WordSegment.SoundAlikeVisitor listener)
      throws IOException {
    for (WordSegment segment : segments) {
      segment.soundAlikes(sound, listener);
    }
    return true;
  }

  @Override
  public void near(TypedWord typed, int fewest, int most, Candidates candidates)
      throws IOException {
    int[] key = typed.key();
    for (WordSegment segment : segments) {
      int best = segment.bestLevel(key.length - most, key.length + most);
      if (best >= Math.max(0, candidates.leastLevel())) {
        CandidateCollector finds =
            new CandidateCollector(segment, typed, fewest, candidates, new IntSet());
        LevenshteinAutomaton forward = LevenshteinAutomaton.forward(key, most);
        AutomatonWalk.run(segment.forward(), forward, fewest, Goal.KEYS, finds);
        LevenshteinAutomaton backward =
            LevenshteinAutomaton.backward(Letters.reversed(key, key.length), most);
        AutomatonWalk.run(segment.backward(), backward, fewest, Goal.REVERSED_KEYS, finds);
      }
    }
  }

  /** Turns the keys that the two walks accept into candidates. */
  private record CandidateCollector(
      WordSegment segment, TypedWord typed, int fewest, Candidates candidates, IntSet seen)
      implements AutomatonWalk.Visitor {
    @Override
    public int leastLevel() {
      return candidates.leastLevel();
    }

    @Override
    public int fetch(Trie trie, int node) throws IOException {
      return trie.fetch(trie.value(trie.links(node)) / Integer.BYTES);
    }

    @Override
    public void accept(Trie trie, int node, int[] key, int spent) throws IOException {
      int record = trie.value(trie.links(node));
      if (!seen.add(record)) {
        return;
      }
      // One direction may be kept from the shortest way to a key, and so spend more than it needs.
      int edits = spent == 1 ? 1 : typed.editsTo(key);
      if (edits >= fewest) {
        for (Word word : segment.words(record)) {
          candidates.add(key, word, edits);
        }
      }
    }
  }
}

package dev.graffe.words;

import dev.graffe.trie.Trie;
import dev.graffe.trie.Word;
import dev.graffe.trie.WordSegment;
import java.io.IOException;

/**
 * Finds the words that are prefixes of some letters, in one descent of the forward trie. With a
 * typo allowed, it branches once: at each node it tries the four edits, and from each goes on
 * exactly.
 */
final class CommonPrefixSearch {
  private final WordSegment segment;
  private final Trie trie;
  private final int[] letters;
  private final int leastLevel;
  private final Vocabulary.PrefixVisitor visitor;

  private CommonPrefixSearch(
      WordSegment segment, int[] letters, int leastLevel, Vocabulary.PrefixVisitor visitor) {
    this.segment = segment;
    this.trie = segment.forward();
    this.letters = letters;
    this.leastLevel = leastLevel;
    this.visitor = visitor;
  }

  static void find(
      WordSegment segment,
      int[] letters,
      int from,
      int edits,
      int leastLevel,
      Vocabulary.PrefixVisitor visitor)
      throws IOException {
    new CommonPrefixSearch(segment, letters, leastLevel, visitor)
        .follow(segment.forward().root(), from, edits);
  }

  private void follow(int start, int from, int editsLeft) throws IOException {
    int node = start;
    for (int at = from; node != Trie.NONE && Trie.level(trie.summary(node)) >= leastLevel; at++) {
      long links = trie.links(node);
      if (editsLeft > 0) {
        edit(node, links, at);
      } else if (Trie.endsKey(trie.summary(node)) && visitor.wants(at)) {
        for (Word word : segment.words(trie.value(links))) {
          visitor.add(at, word);
        }
      }
      node = at < letters.length ? trie.child(links, letters[at]) : Trie.NONE;
    }
  }

  private void edit(int node, long links, int at) throws IOException {
    for (int left = Trie.symbols(links); left != 0; left &= left - 1) {
      int symbol = Integer.numberOfTrailingZeros(left);
      insertOrSubstitute(trie.childAt(links, symbol), trie.alphabet().letter(symbol), at);
    }
    for (int i = 0, count = trie.rareCount(links); i < count; i++) {
      insertOrSubstitute(trie.rareChild(links, count, i), trie.rareLetter(links, i), at);
    }
    if (at < letters.length) {
      follow(node, at + 1, 0);
    }
    int second = at + 1 < letters.length ? trie.child(links, letters[at + 1]) : Trie.NONE;
    if (second != Trie.NONE && letters[at] != letters[at + 1]) {
      follow(trie.child(trie.links(second), letters[at]), at + 2, 0);
    }
  }

  private void insertOrSubstitute(int child, int letter, int at) throws IOException {
    follow(child, at, 0);
    if (at < letters.length && letter != letters[at]) {
      follow(child, at + 1, 0);
    }
  }
}

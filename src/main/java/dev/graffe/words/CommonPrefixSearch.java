package dev.graffe.words;

import dev.graffe.dictionary.Word;
import dev.graffe.dictionary.WordSegment;
import dev.graffe.trie.Trie;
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

  private void follow(long start, int from, int editsLeft) throws IOException {
    long node = start;
    for (int at = from; node != Trie.NONE && Trie.level(node) >= leastLevel; at++) {
      long head = trie.head(node);
      if (editsLeft > 0) {
        edit(node, head, at);
      } else if (Trie.endsKey(head) && visitor.wants(at)) {
        for (Word word : segment.words(trie.value(node, head))) {
          visitor.add(at, word);
        }
      }
      node = at < letters.length ? trie.child(node, head, letters[at]) : Trie.NONE;
    }
  }

  private void edit(long node, long head, int at) throws IOException {
    for (int i = 0; i < Trie.degree(head); i++) {
      long child = trie.childAt(node, head, i);
      follow(child, at, 0);
      if (at < letters.length && trie.letter(node, head, i) != letters[at]) {
        follow(child, at + 1, 0);
      }
    }
    if (at < letters.length) {
      follow(node, at + 1, 0);
    }
    if (at + 1 < letters.length && letters[at] != letters[at + 1]) {
      follow(trie.child(trie.child(node, head, letters[at + 1]), letters[at]), at + 2, 0);
    }
  }
}

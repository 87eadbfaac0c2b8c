package dev.graffe.complete;

import dev.graffe.entry.Stretches;
import dev.graffe.trie.Trie;
import java.io.IOException;
import java.util.List;

/**
 * The starts at which an expansion fits at one price.
 *
 * @param expansion the expansion
 * @param whole whether a word ends with it
 * @param first the number of the first start
 * @param end the number after the last
 */
record Range(Expansion expansion, boolean whole, int first, int end) {
  /** Adds an expansion's ranges, of which it has one or two. */
  static void addAll(Stretches stretches, Expansion expansion, List<Range> ranges)
      throws IOException {
    Trie trie = stretches.trie();
    long node = expansion.node;
    long head = trie.head(node);
    int gaps = trie.gaps(node, head);
    boolean goesOn = gaps < Trie.degree(head);
    int middle = goesOn ? stretches.first(trie.childAt(node, head, gaps)) : stretches.end(node);
    if (gaps > 0 || Trie.endsKey(head)) {
      ranges.add(new Range(expansion, true, stretches.first(node), middle));
    }
    if (goesOn && expansion.span.open()) {
      ranges.add(new Range(expansion, false, middle, stretches.end(node)));
    }
  }

  boolean covers(int word) {
    return word >= expansion.span.firstWord() && word < expansion.span.endWord();
  }

  double cost() {
    return expansion.cost(whole);
  }
}

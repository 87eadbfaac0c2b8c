package dev.graffe.complete;

import dev.graffe.store.EntrySegment;
import dev.graffe.text.Letters;
import dev.graffe.trie.Level;
import dev.graffe.trie.Posting;
import dev.graffe.trie.TermValue;
import dev.graffe.trie.Trie;
import java.io.IOException;
import java.util.List;
import java.util.PriorityQueue;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.jspecify.annotations.Nullable;

/**
 * Completes a query that is one span. It descends the term trie from the span's expansions, always
 * where the best score may still lie, and stops when no branch can reach the results. So a short
 * prefix costs a few paths, not all its completions.
 */
final class BestFirst {
  private static final int MOST_BRANCHES = 1_000_000;

  private final EntrySegment segment;
  private final Trie trie;
  private final QuerySpan span;
  private final TopHits hits;
  private final PriorityQueue<Branch> queue = new PriorityQueue<>();
  private int branches;

  private enum Stage {
    /** Priced by its floor only, since most expansions never come up. */
    EXPANSION,
    /** Stands for the terms below its node. */
    BELOW,
    /** Stands for the term that ends at its node. */
    TERM
  }

  /** Its letters are the expansion's, or its parent's and one more. */
  private record Branch(
      Stage stage,
      Expansion expansion,
      @Nullable Branch parent,
      int letter,
      int node,
      int depth,
      double cost,
      double bound)
      implements Comparable<Branch> {
    @Override
    public int compareTo(Branch other) {
      return Double.compare(other.bound, bound);
    }

    StringBuilder letters() {
      if (parent == null) {
        return new StringBuilder(expansion.letters());
      }
      return parent.node == node ? parent.letters() : parent.letters().appendCodePoint(letter);
    }
  }

  private BestFirst(EntrySegment segment, QuerySpan span, TopHits hits) {
    this.segment = segment;
    this.trie = segment.terms();
    this.span = span;
    this.hits = hits;
  }

  static void search(EntrySegment segment, QuerySpan span, List<Expansion> expansions, TopHits hits)
      throws IOException {
    BestFirst search = new BestFirst(segment, span, hits);
    for (Expansion expansion : expansions) {
      double cost = span.gapCost() + span.floor(expansion.edits());
      double bound = hits.prior(Level.logBound(expansion.level())) - cost;
      search.queue.add(
          new Branch(Stage.EXPANSION, expansion, null, 0, expansion.node(), 0, cost, bound));
    }
    search.run();
  }

  private void run() throws IOException {
    while (!queue.isEmpty() && hits.wants(queue.element().bound()) && branches < MOST_BRANCHES) {
      Branch branch = queue.remove();
      switch (branch.stage()) {
        case EXPANSION -> price(branch);
        case BELOW -> expand(branch);
        case TERM -> scan(branch);
      }
    }
  }

  private void price(Branch expansion) throws IOException {
    int[] letters = Letters.of(expansion.expansion().letters());
    double distance =
        span.gapCost() + span.distance(letters, 0, letters.length, expansion.expansion().edits());
    int summary = trie.summary(expansion.node());
    if (Trie.endsKey(summary)) {
      int level = termLevel(trie.links(expansion.node()));
      push(
          Stage.TERM,
          expansion,
          0,
          expansion.node(),
          letters.length,
          Math.max(distance, expansion.cost()),
          level,
          0);
    }
    // A longer term is finished only if the expansion is a whole word of it, and then that is a
    // term
    // too.
    if (span.open()) {
      double cost = Math.max(distance + CompletionCosts.UNFINISHED, expansion.cost());
      push(
          Stage.BELOW,
          expansion,
          0,
          expansion.node(),
          letters.length,
          cost,
          Trie.level(summary),
          1);
    }
  }

  private void expand(Branch parent) throws IOException {
    long links = trie.links(parent.node());
    if (parent.parent() != null
        && parent.parent().stage() == Stage.BELOW
        && Trie.endsKey(trie.summary(parent.node()))) {
      push(
          Stage.TERM, parent, 0, parent.node(), parent.depth(), parent.cost(), termLevel(links), 0);
    }
    for (int left = Trie.symbols(links); left != 0; left &= left - 1) {
      int symbol = Integer.numberOfTrailingZeros(left);
      pushChild(parent, trie.alphabet().letter(symbol), trie.childAt(links, symbol));
    }
    for (int i = 0, count = trie.rareCount(links); i < count; i++) {
      pushChild(parent, trie.rareLetter(links, i), trie.rareChild(links, count, i));
    }
  }

  private void pushChild(Branch parent, int letter, int child) throws IOException {
    int summary = trie.summary(child);
    int shortest = Long.numberOfTrailingZeros(Trie.lengths(summary));
    push(
        Stage.BELOW,
        parent,
        letter,
        child,
        parent.depth() + 1,
        parent.cost(),
        Trie.level(summary),
        shortest);
  }

  private void push(
      Stage stage,
      Branch parent,
      int letter,
      int node,
      int depth,
      double cost,
      int level,
      int more) {
    double bound = hits.prior(Level.logBound(level)) - cost - coverage(depth + more);
    if (hits.wants(bound)) {
      branches++;
      queue.add(new Branch(stage, parent.expansion(), parent, letter, node, depth, cost, bound));
    }
  }

  private int termLevel(long links) throws IOException {
    return segment.level(TermValue.firstDocument(trie.value(links)));
  }

  private double coverage(int nameLetters) {
    return CompletionCosts.coverage(span.typed().key().length, nameLetters);
  }

  private void scan(Branch term) throws IOException {
    int value = trie.value(trie.links(term.node()));
    if (TermValue.isOnly(value)) {
      hits.consider(segment, TermValue.firstDocument(value));
      return;
    }
    PostingsEnum entries = segment.scan(term.letters().toString());
    while (entries != null && entries.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      int posting = entries.freq();
      double bound = hits.prior(Level.logBound(Posting.level(posting))) - term.cost();
      if (!hits.wants(bound - coverage(term.depth()))) {
        return;
      }
      double shape =
          coverage(Math.max(term.depth(), Posting.leastLetters(posting)))
              + CompletionCosts.placement(Posting.startsName(posting), true);
      if (hits.wants(bound - shape)) {
        hits.consider(segment, entries.docID());
      }
    }
  }
}

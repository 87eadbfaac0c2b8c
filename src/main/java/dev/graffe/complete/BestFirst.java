package dev.graffe.complete;

import dev.graffe.entry.Stretches;
import dev.graffe.store.EntrySegment;
import dev.graffe.trie.Level;
import dev.graffe.trie.Trie;
import java.io.IOException;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Completes a query that is one span. It descends the trie from the span's expansions, always where
 * the best score may still lie, and stops when no branch can reach the results. So a short prefix
 * costs a few paths, not all its completions. Where no entry below a node is heavier than the
 * segment's lightest, their starts are scanned in place of the nodes.
 */
final class BestFirst {
  private static final int MOST_BRANCHES = 1_000_000;

  /** How many starts of one stretch are taken before the other branches have their turn. */
  private static final int TURN = 32;

  private final Stretches stretches;
  private final Trie trie;
  private final TypedPhrase query;
  private final TopHits hits;
  private final Shortlist shortlist;
  private final int lightest;
  private final PriorityQueue<Branch> queue = new PriorityQueue<>();
  private int branches;

  private enum Stage {
    /** Priced by its floor only, since most expansions never come up. */
    EXPANSION,
    /** Stands for all starts at and below a node. */
    NODE,
    /** Stands for the starts of one stretch, from some number on. */
    STARTS
  }

  /**
   * The place is a node or the number of a start, and the letters are those known to lead there.
   */
  private record Branch(
      Stage stage, Expansion expansion, long place, int letters, double cost, double bound)
      implements Comparable<Branch> {
    @Override
    public int compareTo(Branch other) {
      return Double.compare(other.bound, bound);
    }
  }

  BestFirst(EntrySegment segment, TypedPhrase query, TopHits hits, Shortlist shortlist) {
    this.stretches = segment.stretches();
    this.trie = stretches.trie();
    this.query = query;
    this.hits = hits;
    this.shortlist = shortlist;
    this.lightest = Level.of(segment.weight(segment.size() - 1));
  }

  void search(List<Expansion> expansions) throws IOException {
    for (Expansion each : expansions) {
      push(
          Stage.EXPANSION,
          each,
          each.node,
          each.letters.length,
          each.floor(),
          hits.bound(each.node));
    }
    while (!queue.isEmpty() && branches < MOST_BRANCHES) {
      Branch branch = queue.remove();
      shortlist.readDownTo(branch.bound());
      if (!hits.wants(branch.bound())) {
        break;
      }
      switch (branch.stage()) {
        case EXPANSION -> {
          Expansion expansion = branch.expansion();
          expand(
              branch,
              expansion.node,
              expansion.cost(true),
              expansion.cost(false),
              expansion.span.open());
        }
        case NODE -> descend(branch);
        case STARTS -> take(branch, (int) branch.place());
      }
    }
    queue.clear();
    shortlist.readAll();
  }

  private void descend(Branch branch) throws IOException {
    if (Trie.level(branch.place()) > lightest) {
      long node = branch.place();
      long head = trie.head(node);
      for (; Trie.isLink(head); head = trie.head(node)) {
        node = trie.childAt(node, head, 0);
      }
      if (Trie.degree(head) == 0) {
        take(branch, trie.value(node, head));
      } else {
        expand(branch, node, branch.cost(), branch.cost(), true);
      }
      return;
    }
    int end = stretches.end(branch.place());
    for (int first = stretches.first(branch.place()); first < end; first += Stretches.BLOCK) {
      double elsewhere = CompletionCosts.placement(false, true);
      boolean anywhere = hits.wants(branch.bound() - elsewhere);
      for (int i = 0, count = stretches.readBlock(first, end); i < count; i++) {
        long start = stretches.inBlock(i);
        if (anywhere || Stretches.startsName(start)) {
          shortlist.add(
              Stretches.document(start),
              branch.cost() + (Stretches.startsName(start) ? 0 : elsewhere));
        }
      }
    }
  }

  /** Pushes what lies below a node, at one price where a word ends there and another where not. */
  private void expand(Branch parent, long node, double whole, double longer, boolean open)
      throws IOException {
    long head = trie.head(node);
    if (Trie.endsKey(head)) {
      pushStarts(parent, trie.value(node, head), whole);
    }
    int gaps = trie.gaps(node, head);
    for (int i = 0; i < (open ? Trie.degree(head) : gaps); i++) {
      long child = trie.childAt(node, head, i);
      int letters = parent.letters() + (i < gaps ? 0 : 1);
      push(
          Stage.NODE,
          parent.expansion(),
          child,
          letters,
          i < gaps ? whole : longer,
          hits.bound(child));
    }
  }

  private void take(Branch branch, int first) throws IOException {
    int number = first;
    for (int left = TURN; left > 0; left--) {
      long start = stretches.start(number++);
      shortlist.add(
          Stretches.document(start),
          branch.cost() + CompletionCosts.placement(Stretches.startsName(start), true));
      if (Stretches.isLast(start)) {
        return;
      }
    }
    pushStarts(branch, number, branch.cost());
  }

  private void pushStarts(Branch parent, int number, double cost) throws IOException {
    double prior = shortlist.prior(Stretches.document(stretches.start(number)));
    push(Stage.STARTS, parent.expansion(), number, parent.letters(), cost, prior);
  }

  private void push(
      Stage stage, Expansion expansion, long place, int letters, double cost, double prior) {
    double bound = prior - cost - CompletionCosts.coverage(query.letters(), letters);
    if (hits.wants(bound)) {
      branches++;
      queue.add(new Branch(stage, expansion, place, letters, cost, bound));
    }
  }
}

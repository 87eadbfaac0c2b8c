package dev.graffe.automaton;

import org.jspecify.annotations.Nullable;

/**
 * A batch of trie nodes at one depth, each with the automaton's state there. A thread keeps its
 * frontiers between walks, about 3 KB for each letter of its longest query.
 */
final class Frontier {
  static final int CAPACITY = 64;

  private static final ThreadLocal<Frontier> ROOTS =
      ThreadLocal.withInitial(() -> new Frontier(null));

  final @Nullable Frontier above;
  private @Nullable Frontier below;
  int size;

  final int[] nodes = new int[CAPACITY];
  final int[] parents = new int[CAPACITY];
  final int[] letters = new int[CAPACITY];

  /** The address that expanding each node will read first. */
  final int[] ahead = new int[CAPACITY];

  /** With no edit left, how many pattern letters remain; otherwise -1, and the state counts. */
  final int[] remaining = new int[CAPACITY];

  final long[] links = new long[CAPACITY];
  final long[] reached = new long[CAPACITY];
  final long[] swapping = new long[CAPACITY];

  /** Takes what was read only to fetch it, so that the compiler keeps those reads. */
  int fetched;

  private Frontier(@Nullable Frontier above) {
    this.above = above;
  }

  /** Returns this thread's top frontier. */
  static Frontier root() {
    return ROOTS.get();
  }

  Frontier below() {
    if (below == null) {
      below = new Frontier(this);
    }
    return below;
  }

  void add(int node, int parent, int letter, int next, int left) {
    nodes[size] = node;
    parents[size] = parent;
    letters[size] = letter;
    ahead[size] = next;
    remaining[size++] = left;
  }

  /** Returns the letters from the root to a node of this frontier, which lies at some depth. */
  int[] path(int index, int depth, boolean reversed) {
    int[] path = new int[depth];
    Frontier frontier = this;
    for (int at = depth - 1, i = index; at >= 0 && frontier != null; at--) {
      path[reversed ? depth - 1 - at : at] = frontier.letters[i];
      i = frontier.parents[i];
      frontier = frontier.above;
    }
    return path;
  }
}

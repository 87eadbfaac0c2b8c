package dev.graffe.automaton;

import static dev.graffe.automaton.Band.ANY_LETTER;

import dev.graffe.trie.Alphabet;
import dev.graffe.trie.Trie;
import java.io.IOException;

/**
 * Intersects a Levenshtein automaton with a trie. It enters a node only if some key below has a
 * length and letters that the automaton can still accept, and a level that the visitor still wants.
 *
 * <p>A walk is bound by waiting for memory, not by arithmetic. So it descends with a {@link
 * Frontier} of nodes at a time, and first reads ahead for all of them in one tight loop, which lets
 * the processor wait for them together.
 */
public final class AutomatonWalk {
  /** What a walk looks for. */
  public enum Goal {
    KEYS,
    /** Keys of a trie that holds them reversed, handed over the right way round. */
    REVERSED_KEYS,
    /** The prefixes of keys, except the empty one. */
    PREFIXES
  }

  /** Takes the nodes that are accepted. It must not start another walk. */
  public interface Visitor {
    /** Returns the lowest level that is still of interest. It may rise during a walk. */
    int leastLevel();

    /** Reads ahead what accepting a node will need, and returns any part of it. */
    default int fetch(Trie trie, int node) throws IOException {
      return 0;
    }

    /**
     * Takes a node, the letters that lead to it, and the edits that the automaton spent on them.
     */
    void accept(Trie trie, int node, int[] letters, int spent) throws IOException;
  }

  private final Trie trie;
  private final Alphabet alphabet;
  private final LevenshteinAutomaton automaton;
  private final Visitor visitor;
  private final Goal goal;
  private final long[] positionsOfSymbol = new long[Alphabet.RARE + 1];

  // By the number of pattern letters that remain: the next one's symbol, and the set of them all.
  private final int[] nextSymbol;
  private final int[] symbolsToCome;

  private int leastLevel;
  private int fewest;

  private AutomatonWalk(Trie trie, LevenshteinAutomaton automaton, Goal goal, Visitor visitor) {
    this.trie = trie;
    this.alphabet = trie.alphabet();
    this.automaton = automaton;
    this.visitor = visitor;
    this.goal = goal;
    this.nextSymbol = new int[automaton.length() + 1];
    this.symbolsToCome = new int[automaton.length() + 1];
    for (int remaining = 1; remaining <= automaton.length(); remaining++) {
      int symbol = alphabet.symbol(automaton.letter(remaining));
      nextSymbol[remaining] = symbol;
      symbolsToCome[remaining] = symbolsToCome[remaining - 1] | (1 << symbol);
      positionsOfSymbol[symbol] |= 1L << remaining;
    }
  }

  /** Visits what the automaton accepts with no fewer than some edits. */
  public static void run(
      Trie trie, LevenshteinAutomaton automaton, int fewest, Goal goal, Visitor visitor)
      throws IOException {
    int leastLevel = visitor.leastLevel();
    if (Trie.level(trie.summary(trie.root())) >= leastLevel) {
      AutomatonWalk walk = new AutomatonWalk(trie, automaton, goal, visitor);
      walk.leastLevel = leastLevel;
      walk.fewest = fewest;
      Frontier root = Frontier.root();
      root.size = 0;
      root.reached[0] = automaton.band(0).start();
      root.swapping[0] = 0;
      root.links[0] = trie.links(trie.root());
      root.add(trie.root(), 0, 0, trie.root(), -1);
      walk.descend(root, 0);
    }
  }

  /** Invariant: each node's state is the automaton's after reading the path to it. */
  private void descend(Frontier frontier, int depth) throws IOException {
    int fetched = 0;
    for (int i = 0; i < frontier.size; i++) {
      fetched ^= trie.fetch(frontier.ahead[i]);
    }
    frontier.fetched = fetched;
    Band band = automaton.band(depth);
    if (depth > 0 && depth >= automaton.length() - automaton.edits()) {
      acceptAll(frontier, band, depth);
    }
    Frontier below = frontier.below();
    below.size = 0;
    for (int i = 0; i < frontier.size; i++) {
      int remaining = frontier.remaining[i];
      if (remaining < 0) {
        expand(frontier, i, band, below, depth + 1);
      } else if (remaining > 0) {
        int node = frontier.ahead[i];
        follow(
            node,
            trie.contents(node),
            trie.links(node),
            i,
            automaton.letter(remaining),
            remaining - 1,
            below);
        descendIfFull(below, depth + 1);
      }
    }
    if (below.size > 0) {
      descend(below, depth + 1);
    }
    frontier.size = 0;
  }

  private void acceptAll(Frontier frontier, Band band, int depth) throws IOException {
    long accepted = 0;
    for (int i = 0; i < frontier.size; i++) {
      int spent = spent(frontier, i, band);
      if (spent >= fewest && spent <= automaton.edits()) {
        accepted |=
            goal == Goal.PREFIXES || Trie.endsKey(trie.summary(frontier.nodes[i])) ? 1L << i : 0;
      }
    }
    for (long left = accepted; left != 0; left &= left - 1) {
      frontier.fetched ^= visitor.fetch(trie, frontier.nodes[Long.numberOfTrailingZeros(left)]);
    }
    for (; accepted != 0; accepted &= accepted - 1) {
      int i = Long.numberOfTrailingZeros(accepted);
      if (Trie.level(trie.summary(frontier.nodes[i])) >= leastLevel) {
        int[] letters = frontier.path(i, depth, goal == Goal.REVERSED_KEYS);
        visitor.accept(trie, frontier.nodes[i], letters, spent(frontier, i, band));
        leastLevel = visitor.leastLevel();
      }
    }
  }

  /** Returns the edits with which a node is accepted, or more than there are if it is not. */
  private int spent(Frontier frontier, int index, Band band) {
    int remaining = frontier.remaining[index];
    return remaining < 0
        ? band.editsToAccept(frontier.reached[index])
        : automaton.edits() + remaining;
  }

  private void expand(Frontier frontier, int index, Band band, Frontier below, int depth)
      throws IOException {
    long links = frontier.links[index];
    long reached = frontier.reached[index];
    long swapping = frontier.swapping[index];
    long next = band.nextPositions(reached, swapping);
    for (int left = Trie.symbols(links) & symbolsAt(next); left != 0; left &= left - 1) {
      int symbol = Integer.numberOfTrailingZeros(left);
      long match = band.match(positionsOfSymbol[symbol]);
      step(
          band,
          reached,
          swapping,
          match,
          trie.childAt(links, symbol),
          index,
          alphabet.letter(symbol),
          below,
          depth);
    }
    if (Trie.hasRare(links)) {
      expandRare(frontier, index, band, links, below, depth);
    }
  }

  private void expandRare(
      Frontier frontier, int index, Band band, long links, Frontier below, int depth)
      throws IOException {
    long reached = frontier.reached[index];
    long swapping = frontier.swapping[index];
    long next = band.nextPositions(reached, swapping);
    int count = next == ANY_LETTER ? trie.rareCount(links) : 0;
    for (int i = 0; i < count; i++) {
      int letter = trie.rareLetter(links, i);
      long match = band.match(automaton.positionsOf(letter));
      step(
          band,
          reached,
          swapping,
          match,
          trie.rareChild(links, count, i),
          index,
          letter,
          below,
          depth);
    }
    for (long rare = next == ANY_LETTER ? 0 : next & positionsOfSymbol[Alphabet.RARE];
        rare != 0; ) {
      int letter = automaton.letter(Long.numberOfTrailingZeros(rare));
      long positions = automaton.positionsOf(letter);
      rare &= ~positions;
      int child = trie.child(links, letter, Alphabet.RARE);
      if (child != Trie.NONE) {
        step(band, reached, swapping, band.match(positions), child, index, letter, below, depth);
      }
    }
  }

  private void step(
      Band band,
      long reached,
      long swapping,
      long match,
      int child,
      int parent,
      int letter,
      Frontier below,
      int depth)
      throws IOException {
    long contents = trie.contents(child);
    int summary = (int) contents;
    if (Trie.level(summary) < leastLevel) {
      return;
    }
    int toCome = symbolsToCome[Math.max(0, automaton.length() - depth)];
    int lacking = Integer.bitCount(toCome & ~Trie.lettersBelow(contents));
    long feasible = band.feasible(lengths(summary));
    long nowReached = band.reached(reached, swapping, match) & feasible & band.supplied(lacking);
    long nowSwapping = band.swapping(reached, match) & feasible & band.supplied(lacking - 1);
    if ((nowReached | nowSwapping) == 0) {
      return;
    }
    long links = trie.links(child);
    long spent = band.spentPositions(nowReached, nowSwapping);
    if (spent == 0) {
      below.reached[below.size] = nowReached;
      below.swapping[below.size] = nowSwapping;
      below.links[below.size] = links;
      below.add(child, parent, letter, Trie.firstBelow(child, links), -1);
      descendIfFull(below, depth);
    }
    for (; spent != 0; spent &= spent - 1) {
      follow(child, contents, links, parent, letter, Long.numberOfTrailingZeros(spent), below);
      descendIfFull(below, depth);
    }
  }

  /** With no edit left, the rest of the pattern is the only way on. */
  private void follow(
      int node, long contents, long links, int parent, int letter, int remaining, Frontier into)
      throws IOException {
    int summary = (int) contents;
    if (((lengths(summary) >>> remaining) & 1) == 0
        || Trie.level(summary) < leastLevel
        || (symbolsToCome[remaining] & ~Trie.lettersBelow(contents)) != 0) {
      return;
    }
    int next =
        remaining == 0
            ? Trie.firstBelow(node, links)
            : trie.child(links, automaton.letter(remaining), nextSymbol[remaining]);
    if (next != Trie.NONE) {
      into.add(node, parent, letter, next, remaining);
    }
  }

  private void descendIfFull(Frontier frontier, int depth) throws IOException {
    if (frontier.size == Frontier.CAPACITY) {
      descend(frontier, depth);
    }
  }

  private int symbolsAt(long positions) {
    if (positions == ANY_LETTER) {
      return -1;
    }
    int symbols = 0;
    for (long left = positions; left != 0; left &= left - 1) {
      symbols |= 1 << nextSymbol[Long.numberOfTrailingZeros(left)];
    }
    return symbols;
  }

  /** A prefix may end anywhere above the deepest key. */
  private long lengths(int summary) {
    long lengths = Trie.lengths(summary);
    return goal == Goal.PREFIXES ? -1L >>> Long.numberOfLeadingZeros(lengths) : lengths;
  }
}

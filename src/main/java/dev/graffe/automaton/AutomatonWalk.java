package dev.graffe.automaton;

import dev.graffe.trie.PrefixFilter;
import dev.graffe.trie.Trie;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Intersects a Levenshtein automaton with a trie. It enters a node only if some key below has a
 * length and letters that the automaton can still accept, and a level that the visitor still wants.
 * A gap between words is passed without reading a letter.
 */
public final class AutomatonWalk {
  /** Tails wait until they are this many, so that their nodes have come from memory. */
  private static final int TAILS_AT_ONCE = 64;

  /** What a walk looks for. */
  public enum Goal {
    /** Keys, and their prefixes that a gap follows. */
    WORDS,
    /**
     * The prefixes of keys, but neither the empty one nor those that go on from the very pattern.
     */
    PREFIXES
  }

  /** Takes the nodes that are accepted. It must not start another walk. */
  public interface Visitor {
    /** Returns the lowest level that is still of interest. It may rise during a walk. */
    int leastLevel();

    /** Returns whether the keys that start with a letter are of interest. */
    default boolean startsWith(int letter) {
      return true;
    }

    /**
     * Returns whether a gap is passed after some letters and gaps that do not start the pattern.
     */
    default boolean passesMisspelt(int gap, int steps) {
      return true;
    }

    /** Takes a node, the letters and gaps that lead to it, and the edits spent on them. */
    void accept(long node, int[] path, int spent) throws IOException;
  }

  private final Agenda agenda = Agenda.empty();
  private final Trie trie;
  private final @Nullable PrefixFilter filter;
  private final LevenshteinAutomaton automaton;
  private final LetterPositions pattern;
  private final Visitor visitor;
  private final boolean prefixes;
  private final int fewest;
  private int leastLevel;

  private AutomatonWalk(
      Trie trie, LevenshteinAutomaton automaton, int fewest, Goal goal, Visitor visitor) {
    this.trie = trie;
    this.filter = trie.filter();
    this.automaton = automaton;
    this.pattern = automaton.pattern();
    this.fewest = fewest;
    this.visitor = visitor;
    this.prefixes = goal == Goal.PREFIXES;
    this.leastLevel = Math.max(0, visitor.leastLevel());
  }

  /** Visits what the automaton accepts with no fewer than some edits. */
  public static void run(
      Trie trie, LevenshteinAutomaton automaton, int fewest, Goal goal, Visitor visitor)
      throws IOException {
    if (Trie.level(trie.root()) >= visitor.leastLevel()) {
      new AutomatonWalk(trie, automaton, fewest, goal, visitor).run();
    }
  }

  private void run() throws IOException {
    agenda.addState(trie.root(), trie.head(trie.root()), automaton.band(0).start(), 0, 0, 0);
    while (agenda.statesEnd > 0) {
      visit(agenda.statesEnd -= Agenda.STATE);
      if (agenda.statesEnd == 0 || agenda.tailsEnd > TAILS_AT_ONCE * Agenda.TAIL) {
        for (int at = 0; at < agenda.tailsEnd; at += Agenda.TAIL) {
          follow(at);
        }
        agenda.tailsEnd = 0;
      }
    }
    agenda.release();
  }

  /** Invariant: a state is the automaton's after the letters of its path. */
  private void visit(int at) throws IOException {
    long node = agenda.states[at];
    long head = agenda.states[at + 1];
    int step = Agenda.high(agenda.states[at + 4]);
    int depth = (int) agenda.states[at + 4];
    Band band = automaton.band(depth);
    int toCome = pattern.lettersToCome(Math.max(0, pattern.length() - depth));
    int lacking = Integer.bitCount(toCome & ~trie.lettersBelow(node, head));
    long reached = agenda.states[at + 2] & band.supplied(lacking);
    long swapping = agenda.states[at + 3] & band.supplied(lacking - 1);
    int spent = band.editsToAccept(reached);
    if (spent <= automaton.edits()) {
      accept(node, head, step, spent);
    }
    if ((reached | swapping) == 0 || (prefixes && spent == 0)) {
      return;
    }
    int gaps = trie.gaps(node, head);
    for (int i = 0; i < gaps; i++) {
      long child = trie.childAt(node, head, i);
      int gap = trie.letter(node, head, i);
      if (Trie.level(child) >= leastLevel && passes(gap, step)) {
        agenda.addState(
            child,
            trie.head(child),
            reached,
            swapping,
            agenda.step(step, gap, agenda.code(step)),
            depth);
      }
    }
    long next = band.nextPositions(reached, swapping);
    int count =
        next == Band.ANY_LETTER ? allChildren(node, head, gaps) : children(node, head, next);
    expand(depth == 0 ? firstLetters(count) : count, reached, swapping, step, depth);
  }

  private int allChildren(long node, long head, int gaps) throws IOException {
    agenda.makeRoomForChildren(Trie.degree(head));
    return trie.children(node, head, gaps, leastLevel, agenda.children, agenda.letters);
  }

  /** Finds the children for the pattern's letters at some positions. */
  private int children(long node, long head, long positions) throws IOException {
    int count = 0;
    for (long left = positions; left != 0; ) {
      int letter = pattern.letter(Long.numberOfTrailingZeros(left));
      left &= ~pattern.positionsOf(letter);
      long child = trie.child(node, head, letter);
      if (child != Trie.NONE && Trie.level(child) >= leastLevel) {
        agenda.children[count] = child;
        agenda.letters[count++] = letter;
      }
    }
    return count;
  }

  /** Keeps those of the root's children that are of interest. */
  private int firstLetters(int count) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      agenda.children[kept] = agenda.children[i];
      agenda.letters[kept] = agenda.letters[i];
      kept += visitor.startsWith(agenda.letters[i]) ? 1 : 0;
    }
    return kept;
  }

  /** Steps to each of the children that were found. */
  private void expand(int count, long reached, long swapping, int step, int depth)
      throws IOException {
    Band band = automaton.band(depth);
    // Most letters match nothing, and so all lead to one state.
    long unmatched = band.reached(reached, swapping, 0);
    long unmatchedSpent = band.spentPositions(unmatched, 0);
    long read = band.positionsRead(reached, swapping);
    int prefix = agenda.code(step);
    for (int i = 0; i < count; i++) {
      long child = agenda.children[i];
      int letter = agenda.letters[i];
      long positions = pattern.positionsOf(letter) & read;
      long nowReached = unmatched;
      long nowSwapping = 0;
      long spent = unmatchedSpent;
      if (positions != 0) {
        long match = band.match(positions);
        nowReached = band.reached(reached, swapping, match);
        nowSwapping = band.swapping(reached, match);
        spent = band.spentPositions(nowReached, nowSwapping);
      }
      int code = PrefixFilter.extend(prefix, letter);
      long feasible = spent == 0 ? band.feasible(lengths(child)) : 0;
      long tails = filter(spent & lengths(child), code, depth + 1);
      if ((((nowReached | nowSwapping) & feasible) | tails) != 0) {
        enter(
            child,
            nowReached & feasible,
            nowSwapping & feasible,
            tails,
            agenda.step(step, letter, code),
            depth + 1);
      }
    }
  }

  /** Returns those of some positions from which the pattern may go on after a prefix. */
  private long filter(long positions, int code, int depth) throws IOException {
    if (filter == null || depth >= PrefixFilter.LETTERS) {
      return positions;
    }
    long passed = 0;
    for (long left = positions; left != 0; left &= left - 1) {
      int remaining = Long.numberOfTrailingZeros(left);
      int count = Math.min(remaining, PrefixFilter.LETTERS - depth);
      passed |= filter.bit(pattern.extend(code, remaining, count)) << remaining;
    }
    return passed;
  }

  /** Adds a node with its state, or with the positions from which no edit is left. */
  private void enter(long node, long reached, long swapping, long spent, int step, int depth)
      throws IOException {
    long head = trie.head(node);
    if ((reached | swapping) != 0) {
      agenda.addState(node, head, reached, swapping, step, depth);
    }
    for (long left = spent; left != 0; left &= left - 1) {
      agenda.addTail(node, head, step, Long.numberOfTrailingZeros(left));
    }
  }

  /** With no edit left, the rest of the pattern is the only way on. */
  private void follow(int at) throws IOException {
    long node = agenda.tails[at];
    long head = agenda.tails[at + 1];
    int step = Agenda.high(agenda.tails[at + 2]);
    int remaining = (int) agenda.tails[at + 2];
    if (remaining == 0) {
      accept(node, head, step, automaton.edits());
      return;
    }
    for (int i = trie.gaps(node, head) - 1; i >= 0; i--) {
      long child = trie.childAt(node, head, i);
      int gap = trie.letter(node, head, i);
      if (mayEnd(child, remaining) && passes(gap, step)) {
        agenda.addTail(child, trie.head(child), agenda.step(step, gap, 0), remaining);
      }
    }
    int letter = pattern.letter(remaining);
    long child = trie.child(node, head, letter);
    if (child != Trie.NONE && mayEnd(child, remaining - 1)) {
      agenda.addTail(child, trie.head(child), agenda.step(step, letter, 0), remaining - 1);
    }
  }

  private boolean passes(int gap, int step) throws IOException {
    if (trie.isGap(agenda.letter(step))) {
      throw trie.damaged();
    }
    return visitor.passesMisspelt(gap, agenda.length(step)) || agenda.spells(step, pattern);
  }

  private boolean mayEnd(long node, int remaining) {
    return Trie.level(node) >= leastLevel && ((lengths(node) >>> remaining) & 1) != 0;
  }

  private void accept(long node, long head, int step, int spent) throws IOException {
    if (spent >= fewest
        && step > 0
        && !trie.isGap(agenda.letter(step))
        && (prefixes || Trie.endsKey(head) || trie.gaps(node, head) > 0)) {
      visitor.accept(node, agenda.path(step), spent);
      leastLevel = Math.max(0, visitor.leastLevel());
    }
  }

  /** A prefix may end anywhere above the deepest key. */
  private long lengths(long node) {
    long lengths = Trie.lengths(node);
    return prefixes ? -1L >>> Long.numberOfLeadingZeros(lengths) : lengths;
  }
}

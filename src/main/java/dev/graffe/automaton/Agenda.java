package dev.graffe.automaton;

import dev.graffe.trie.PrefixFilter;
import java.util.Arrays;
import java.util.Objects;

/**
 * The nodes that a walk has still to take up, and the paths to them. Each has its first bytes
 * beside it: they are read when it is added and used later, so the processor waits for many at
 * once. A thread keeps its instance between walks.
 */
final class Agenda {
  private static final int SMALL = 256;
  private static final int LETTER_BITS = 24;
  private static final int LARGEST_KEPT = 1 << 16;
  private static final ThreadLocal<Agenda> OF_THREAD = ThreadLocal.withInitial(Agenda::new);

  /** How many longs a state takes: node, head, reached, swapping, and its step above its depth. */
  static final int STATE = 5;

  /** How many a tail takes: node, head, and its step above the pattern letters that remain. */
  static final int TAIL = 3;

  /** A stack of nodes with the automaton's state there. */
  long[] states = new long[STATE * SMALL];

  int statesEnd;

  /** A queue of nodes at which no edit is left. */
  long[] tails = new long[TAIL * SMALL];

  int tailsEnd;

  // The children of the node in hand, and their letters.
  long[] children = new long[SMALL];
  int[] letters = new int[SMALL];

  /**
   * For each step to a child: the step before, the number of steps, the letter. The root's is 0.
   */
  private long[] steps = new long[SMALL];

  /** For each step: the {@link PrefixFilter} code of the path, as long as that is short enough. */
  private int[] codes = new int[SMALL];

  private int lastStep;

  /** Returns this thread's agenda, empty. */
  static Agenda empty() {
    Agenda agenda = OF_THREAD.get();
    agenda.statesEnd = agenda.tailsEnd = agenda.lastStep = 0;
    return agenda;
  }

  /** Lets go of what an unusually long walk needed. */
  void release() {
    if (steps.length > LARGEST_KEPT) {
      OF_THREAD.remove();
    }
  }

  int step(int before, int letter, int code) {
    if (++lastStep == steps.length) {
      steps = Arrays.copyOf(steps, 2 * lastStep);
      codes = Arrays.copyOf(codes, steps.length);
    }
    codes[lastStep] = code;
    steps[lastStep] = pack(before, ((length(before) + 1) << LETTER_BITS) | letter);
    return lastStep;
  }

  void makeRoomForChildren(int count) {
    if (count > children.length) {
      children = new long[Objects.checkIndex(count, Character.MAX_CODE_POINT + 2)];
      letters = new int[count];
    }
  }

  int code(int step) {
    return step == 0 ? PrefixFilter.EMPTY : codes[step];
  }

  int letter(int step) {
    return (int) steps[step] & ((1 << LETTER_BITS) - 1);
  }

  /** Returns the number of letters and gaps from the root to the end of a step. */
  int length(int step) {
    return (int) steps[step] >>> LETTER_BITS;
  }

  /** Returns whether the path to the end of a step is the start of a pattern. */
  boolean spells(int last, LetterPositions pattern) {
    for (int step = last; step != 0; step = high(steps[step])) {
      int remaining = pattern.length() + 1 - length(step);
      if (remaining < 1 || pattern.letter(remaining) != letter(step)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the letters from the root to the end of a step. */
  int[] path(int last) {
    int length = length(last);
    int[] path = new int[length];
    for (int step = last; step != 0; step = high(steps[step])) {
      path[--length] = letter(step);
    }
    return path;
  }

  void addState(long node, long head, long reached, long swapping, int step, int depth) {
    if (statesEnd == states.length) {
      states = Arrays.copyOf(states, 2 * statesEnd);
    }
    long[] into = states;
    int at = statesEnd;
    into[at] = node;
    into[at + 1] = head;
    into[at + 2] = reached;
    into[at + 3] = swapping;
    into[at + 4] = pack(step, depth);
    statesEnd = at + STATE;
  }

  void addTail(long node, long head, int step, int remaining) {
    if (tailsEnd == tails.length) {
      tails = Arrays.copyOf(tails, 2 * tailsEnd);
    }
    long[] into = tails;
    int at = tailsEnd;
    into[at] = node;
    into[at + 1] = head;
    into[at + 2] = pack(step, remaining);
    tailsEnd = at + TAIL;
  }

  private static long pack(int high, int low) {
    return ((long) high << Integer.SIZE) | low;
  }

  static int high(long packed) {
    return (int) (packed >>> Integer.SIZE);
  }
}

package dev.graffe.automaton;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Accepts the words within a number of edits of a pattern, swaps included. Nothing is compiled: the
 * nondeterministic automaton is simulated with bit operations, by a {@link Band} for each depth. In
 * a set of positions, bit r says that r letters of the pattern remain. Immutable.
 *
 * <p>{@link #forward} and {@link #backward} halve the work (Mihov and Schulz). The pattern is cut
 * in two, and each direction allows only some of the edits before it passes the cut. Every word
 * within the distance is accepted by at least one of them. An edit across the cut counts as before
 * it.
 */
public final class LevenshteinAutomaton {
  /** The longest pattern, in code points. */
  public static final int MAX_LETTERS = 63;

  /** The most edits. */
  public static final int MAX_EDITS = 4;

  /** Bands do not depend on a pattern's letters, so automata of one shape share them. */
  private static final Map<Integer, @Nullable Band[]> BANDS = new ConcurrentHashMap<>();

  private final LetterPositions pattern;
  private final int edits;
  private final int earlyEdits;

  /** Made on demand; they are immutable, so a race only repeats the work. */
  private final @Nullable Band[] bands;

  // The positions from which an edit beyond the early ones may start, by the letters it consumes.
  private final long lateInsert;
  private final long lateChange;
  private final long lateSwap;

  private LevenshteinAutomaton(
      LetterPositions pattern, int edits, int earlyEdits, int late, int growth) {
    this.pattern = pattern;
    this.edits = edits;
    int shape = (((late * 2 + growth) * 8 + earlyEdits) * 8 + edits) * 64 + pattern.length();
    @Nullable Band[] known = BANDS.get(shape);
    this.bands =
        known != null
            ? known
            : BANDS.computeIfAbsent(shape, s -> new Band[pattern.length() + edits + 1]);
    this.earlyEdits = earlyEdits;
    this.lateInsert = below(late);
    this.lateChange = below(late + growth);
    this.lateSwap = below(late + 2 * growth);
  }

  private static long below(int position) {
    return position < Long.SIZE ? (1L << position) - 1 : -1;
  }

  /**
   * Returns the automaton that allows only one of its edits in the first {@code careful} letters.
   */
  public static LevenshteinAutomaton carefulAtFirst(
      LetterPositions pattern, int edits, int careful) {
    int late = Math.max(0, pattern.length() - careful + 1);
    return new LevenshteinAutomaton(pattern, edits, Math.min(1, edits), late, 0);
  }

  /** Returns the half that reads words from their start. The pattern must not be empty. */
  public static LevenshteinAutomaton forward(LetterPositions pattern, int edits) {
    int late = pattern.length() - cut(pattern.length(), edits) + 1;
    return new LevenshteinAutomaton(pattern, edits, edits / 2, late, 0);
  }

  /** Returns the half that reads words from their end, given the pattern reversed. */
  public static LevenshteinAutomaton backward(LetterPositions reversed, int edits) {
    return new LevenshteinAutomaton(
        reversed, edits, (edits - 1) / 2, cut(reversed.length(), edits), 1);
  }

  /** With an even budget the forward half has one more early edit, so it gets more letters. */
  private static int cut(int length, int edits) {
    return edits % 2 == 0 ? (length + 1) / 2 : Math.max(1, length / 2);
  }

  /** Returns an automaton like one from {@link #carefulAtFirst}, with another budget. */
  public LevenshteinAutomaton withEdits(int budget) {
    int late = Long.bitCount(lateInsert);
    return budget == edits
        ? this
        : new LevenshteinAutomaton(pattern, budget, Math.min(1, budget), late, 0);
  }

  /** Returns the most edits that it accepts. */
  public int edits() {
    return edits;
  }

  /** Returns the pattern's length. */
  public int length() {
    return pattern.length();
  }

  LetterPositions pattern() {
    return pattern;
  }

  /** Returns the positions at which the pattern's next letter is {@code letter}. */
  public long positionsOf(int letter) {
    return pattern.positionsOf(letter);
  }

  /** Returns the transitions that read a word's letter after {@code depth} others. */
  public Band band(int depth) {
    Band band = bands[depth];
    if (band == null) {
      band =
          new Band(pattern.length() - depth, edits, earlyEdits, lateInsert, lateChange, lateSwap);
      bands[depth] = band;
    }
    return band;
  }
}

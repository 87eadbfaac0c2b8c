package dev.graffe.automaton;

import dev.graffe.trie.PrefixFilter;
import dev.graffe.trie.Trie;
import org.jspecify.annotations.Nullable;

/** The letters of a typed word, and where each stands. Serves one thread. */
public final class LetterPositions {
  /** Letters that lie further apart than this, as those of two scripts do, get no table. */
  private static final int WIDEST_TABLE = 256;

  private final int[] letters;
  private final int lowest;

  /** By a letter less the lowest: its positions. The last place stands for all other letters. */
  private final long @Nullable [] table;

  /** By the number of letters that remain: their {@link Trie#letterBit}s. */
  private final int[] toCome;

  /** By the same number: the code of as many of them as a {@link PrefixFilter} takes. */
  private final int[] ahead;

  private @Nullable CodeMatcher matcher;

  /** Takes up to {@link LevenshteinAutomaton#MAX_LETTERS} letters, which it does not copy. */
  public LetterPositions(int[] letters) {
    this.letters = letters;
    this.toCome = new int[letters.length + 1];
    this.ahead = new int[letters.length + 1];
    int low = letters.length == 0 ? 0 : letters[0];
    int high = low;
    for (int remaining = 1; remaining <= letters.length; remaining++) {
      low = Math.min(low, letter(remaining));
      high = Math.max(high, letter(remaining));
      ahead[remaining] =
          (PrefixFilter.extend(0, letter(remaining))
                  << (PrefixFilter.LETTER_BITS * (PrefixFilter.LETTERS - 1)))
              | (ahead[remaining - 1] >>> PrefixFilter.LETTER_BITS);
      toCome[remaining] = toCome[remaining - 1] | Trie.letterBit(letter(remaining));
    }
    this.lowest = low;
    this.table = high - low < WIDEST_TABLE ? new long[high - low + 2] : null;
    for (int remaining = 1; table != null && remaining <= letters.length; remaining++) {
      table[letter(remaining) - low] |= 1L << remaining;
    }
  }

  /** Returns the {@link PrefixFilter} code of a prefix that the next few letters follow. */
  int extend(int code, int remaining, int count) {
    int bits = PrefixFilter.LETTER_BITS;
    return (code << (bits * count))
        | (ahead[remaining] >>> (bits * (PrefixFilter.LETTERS - count)));
  }

  int lettersToCome(int remaining) {
    return toCome[remaining];
  }

  /** Returns the letters, which the caller must not change. */
  public int[] letters() {
    return letters;
  }

  int length() {
    return letters.length;
  }

  /** Returns the next letter when {@code remaining} letters remain. */
  int letter(int remaining) {
    return letters[letters.length - remaining];
  }

  /** Returns a set in which bit r says that a letter comes next when r letters remain. */
  long positionsOf(int letter) {
    if (table != null) {
      return table[Math.min((letter - lowest) & Integer.MAX_VALUE, table.length - 1)];
    }
    long positions = 0;
    for (int other : letters) {
      positions = (positions << 1) | (other == letter ? 2 : 0);
    }
    return positions;
  }

  /**
   * Returns the fewest edits, swaps included, that lead to a word. This is Hyyrö's recurrence with
   * his names, on both words read from their ends, since that is how positions count.
   */
  public int editsTo(int[] word) {
    long vp = -1;
    long vn = 0;
    long d0 = 0;
    long previous = 0;
    for (int at = word.length - 1; at >= 0; at--) {
      long pm = positionsOf(word[at]) >>> 1;
      d0 = (((pm & vp) + vp) ^ vp) | pm | vn | (((~d0 & pm) << 1) & previous);
      long hp = ((vn | ~(d0 | vp)) << 1) | 1;
      vp = ((d0 & vp) << 1) | ~(d0 | hp);
      vn = hp & d0;
      previous = pm;
    }
    long used = (1L << letters.length) - 1;
    return word.length + Long.bitCount(vp & used) - Long.bitCount(vn & used);
  }

  /** Returns what tests many words at once. */
  public CodeMatcher matcher() {
    if (matcher == null) {
      matcher = new CodeMatcher(letters);
    }
    return matcher;
  }
}

package dev.graffe.channel;

import dev.graffe.channel.Statement.Kind;
import dev.graffe.distance.Edit;
import java.util.Arrays;

/**
 * The second channel: the writer knew the word, and one finger slipped. Lists of misspellings have
 * few such typos, so this channel is not learned. It knows only the keyboard, and that the words
 * which people know well enough to slip on are the common ones.
 */
public final class Slips {
  /** The log probability from which a word counts as fully common. */
  private static final double COMMON = -7;

  private static final double LOG_OF_TWO = Math.log(2);

  private Slips() {}

  /** Returns the price of a slip from a word to a typed key that is exactly one edit away. */
  public static double cost(CostTables tables, int[] typed, int[] intended, double logPrior) {
    return tables.setting(kind(tables, typed, intended))
        + tables.setting(Kind.SLIP_RARITY) * Math.max(0, COMMON - logPrior);
  }

  private static Kind kind(CostTables tables, int[] typed, int[] intended) {
    int at = Arrays.mismatch(typed, intended);
    return switch (onlyEdit(typed, intended, at)) {
      case INSERT ->
          at > 0 && intended[at] == intended[at - 1] ? Kind.SLIP_MISSING_DOUBLE : Kind.SLIP_MISSING;
      case DELETE -> extra(tables, typed, at);
      case SWAP -> Kind.SLIP_SWAP;
      default ->
          touch(tables, typed[at], intended[at]) ? Kind.SLIP_WRONG_NEIGHBOUR : Kind.SLIP_WRONG;
    };
  }

  /** Returns the one edit between keys that first differ {@code at}, or RULE if it takes more. */
  static Edit.Kind onlyEdit(int[] typed, int[] intended, int at) {
    if (restEquals(typed, at, intended, at + 1)) {
      return Edit.Kind.INSERT;
    } else if (restEquals(typed, at + 1, intended, at)) {
      return Edit.Kind.DELETE;
    } else if (restEquals(typed, at + 1, intended, at + 1)) {
      return Edit.Kind.SUBSTITUTE;
    }
    boolean swapped =
        restEquals(typed, at + 2, intended, at + 2)
            && typed[at] == intended[at + 1]
            && typed[at + 1] == intended[at];
    return swapped ? Edit.Kind.SWAP : Edit.Kind.RULE;
  }

  private static boolean restEquals(int[] a, int fromA, int[] b, int fromB) {
    return fromA <= a.length
        && a.length - fromA == b.length - fromB
        && Arrays.equals(a, fromA, a.length, b, fromB, b.length);
  }

  private static Kind extra(CostTables tables, int[] typed, int at) {
    if (at > 0 && typed[at] == typed[at - 1]) {
      return Kind.SLIP_EXTRA_DOUBLE;
    }
    boolean beside =
        (at > 0 && touch(tables, typed[at], typed[at - 1]))
            || (at + 1 < typed.length && touch(tables, typed[at], typed[at + 1]));
    return beside ? Kind.SLIP_EXTRA_NEIGHBOUR : Kind.SLIP_EXTRA;
  }

  private static boolean touch(CostTables tables, int first, int second) {
    return tables.touch[tables.classOf(first) * tables.classes + tables.classOf(second)];
  }

  /** Returns the price of something that can happen in either of two ways, never below 0. */
  public static double either(double first, double second) {
    double cheaper = Math.min(first, second);
    return Math.max(0, cheaper - Math.log(1 + Math.exp(cheaper - Math.max(first, second))));
  }

  /** Returns a price above which the other way cannot bring {@link #either} within a limit. */
  public static double limitBeside(double one, double limit) {
    return one > limit + LOG_OF_TWO ? limit + LOG_OF_TWO : Double.POSITIVE_INFINITY;
  }
}

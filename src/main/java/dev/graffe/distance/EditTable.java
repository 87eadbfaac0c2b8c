package dev.graffe.distance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/**
 * The filled table of the weighted edit distance, with swaps (optimal string alignment) and
 * rewrites: cell (i, j) is the least price of turning i source letters into j target letters.
 * Immutable. Time and memory are proportional to the product of the lengths.
 */
public final class EditTable {
  final int[] source;
  final int[] target;
  private final SourceCosts costs;
  private final double[] cells;
  private final boolean swapsAcrossGaps;

  /** Takes the cells column by column. */
  EditTable(
      int[] source, int[] target, SourceCosts costs, double[] cells, boolean swapsAcrossGaps) {
    this.source = source;
    this.target = target;
    this.costs = costs;
    this.cells = cells;
    this.swapsAcrossGaps = swapsAcrossGaps;
  }

  /**
   * Fills the table. The arrays are kept, not copied.
   *
   * @param costs the prices, prepared for {@code source}
   * @throws IllegalArgumentException if the table would pass 25 million cells, or a price is
   *     negative or NaN
   */
  public static EditTable of(int[] source, int[] target, SourceCosts costs) {
    return WeightedMatcher.of(source, new CheckedCosts(costs, Metric.OSA)).table(target);
  }

  private static int lastBefore(int[] letters, int end, int letter) {
    int at = end - 1;
    while (at >= 0 && letters[at] != letter) {
      at--;
    }
    return at;
  }

  private boolean swapsInto(int i, int j) {
    return i > 1 && j > 1 && source[i - 2] == target[j - 1] && source[i - 1] == target[j - 2];
  }

  /** Returns the least price of turning the whole source into the whole target. */
  public double distance() {
    return cells[cells.length - 1];
  }

  /** Returns the least price of turning the first i source letters into the first j of target. */
  public double cell(int i, int j) {
    if (i < 0 || i > source.length || j < 0 || j > target.length) {
      throw new IndexOutOfBoundsException("the table has no cell (" + i + ", " + j + ")");
    }
    return cells[j * (source.length + 1) + i];
  }

  /** Returns every step that reaches cell (i, j) at its price: the table's arrows. */
  public List<Edit> stepsInto(int i, int j) {
    List<Edit> steps = new ArrayList<>(4);
    if (i > 0 && j > 0) {
      steps.add(
          source[i - 1] == target[j - 1]
              ? new Edit(Edit.Kind.KEEP, i - 1, i, j - 1, j, 0)
              : new Edit(
                  Edit.Kind.SUBSTITUTE,
                  i - 1,
                  i,
                  j - 1,
                  j,
                  costs.substitute(i - 1, target[j - 1])));
    }
    if (swapsInto(i, j)) {
      steps.add(new Edit(Edit.Kind.SWAP, i - 2, i, j - 2, j, costs.swap(i - 2)));
    } else if (swapsAcrossGaps && i > 1 && j > 1) {
      int start = lastBefore(source, i - 1, target[j - 1]);
      int targetStart = lastBefore(target, j - 1, source[i - 1]);
      if (start >= 0 && targetStart >= 0) {
        steps.add(Damerau.swap(start, i, targetStart, j, target, costs));
      }
    }
    if (i > 0) {
      steps.add(new Edit(Edit.Kind.DELETE, i - 1, i, j, j, costs.delete(i - 1)));
    }
    if (j > 0) {
      steps.add(new Edit(Edit.Kind.INSERT, i, i, j - 1, j, costs.insert(i, target[j - 1])));
    }
    for (int start = Math.max(0, i - costs.longestRewrite()); start < i; start++) {
      for (Rewrite rewrite : costs.rewrites(start, i)) {
        if (rewrite.endsAt(target, j)) {
          steps.add(new Edit(Edit.Kind.RULE, start, i, j - rewrite.length(), j, rewrite.cost()));
        }
      }
    }
    double price = cell(i, j);
    steps.removeIf(step -> cell(step.sourceStart(), step.targetStart()) + step.cost() > price);
    return steps;
  }

  /** Returns one cheapest alignment, kept letters included, from the start to the end. */
  public List<Edit> script() {
    return script(target.length);
  }

  /** Returns one cheapest alignment of the whole source with the target's first letters. */
  public List<Edit> script(int targetLength) {
    return script(targetLength, tied -> tied.get(0));
  }

  /** Traces back from the end. The function picks one of the equally cheap steps into a cell. */
  List<Edit> script(int targetLength, Function<List<Edit>, Edit> pick) {
    List<Edit> script = new ArrayList<>();
    for (int i = source.length, j = targetLength; i > 0 || j > 0; ) {
      Edit step = pick.apply(stepsInto(i, j));
      script.add(step);
      i = step.sourceStart();
      j = step.targetStart();
    }
    Collections.reverse(script);
    return Collections.unmodifiableList(script);
  }
}

package dev.graffe.words;

import java.util.Arrays;

/** The n best scores so far. The worst of them is the threshold by which a top-k search prunes. */
public final class TopScores {
  private final int wanted;

  /** Unordered while there are too few, and then ascending. */
  private double[] kept = new double[8];

  private int size;
  private double best = Double.NEGATIVE_INFINITY;

  /** Keeps the best {@code wanted} scores, and at least one. */
  public TopScores(int wanted) {
    this.wanted = Math.max(1, wanted);
  }

  /** Takes a score. */
  public void add(double score) {
    best = Math.max(best, score);
    if (size < wanted) {
      kept = size < kept.length ? kept : Arrays.copyOf(kept, 2 * size);
      kept[size++] = score;
      if (size == wanted) {
        Arrays.sort(kept, 0, size);
      }
    } else if (score > kept[0]) {
      int at = 1;
      for (; at < size && kept[at] < score; at++) {
        kept[at - 1] = kept[at];
      }
      kept[at - 1] = score;
    }
  }

  /** Returns the best score, or minus infinity if there is none. */
  public double best() {
    return best;
  }

  /** Returns the nth best score, or minus infinity while there are fewer. */
  public double worst() {
    return size < wanted ? Double.NEGATIVE_INFINITY : kept[0];
  }
}

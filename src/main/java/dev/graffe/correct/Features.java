package dev.graffe.correct;

import java.util.Arrays;

/** The values of the few {@link Feature features} that a hypothesis, or a pair of them, has. */
public final class Features {
  private byte[] indexes = new byte[8];
  private float[] values = new float[8];
  private int size;
  private double bonus;

  /** Adds to a feature's value. */
  Features add(Feature feature, double value) {
    return value == 0 ? this : add((byte) feature.index(), (float) value);
  }

  /** Adds 1 to a feature's value if it holds. */
  Features add(Feature feature, boolean holds) {
    return add(feature, holds ? 1 : 0);
  }

  /** Adds all the values of another. */
  Features add(Features other) {
    for (int i = 0; i < other.size; i++) {
      add(other.indexes[i], other.values[i]);
    }
    return addBonus(other.bonus);
  }

  private Features add(byte index, float value) {
    if (size == indexes.length) {
      indexes = Arrays.copyOf(indexes, 2 * size);
      values = Arrays.copyOf(values, 2 * size);
    }
    indexes[size] = index;
    values[size++] = value;
    return this;
  }

  /** Adds to the score whatever the weights are. */
  Features addBonus(double more) {
    bonus += more;
    return this;
  }

  /** Returns the score under some weights. */
  public double score(double[] weights) {
    double score = bonus;
    for (int i = 0; i < size; i++) {
      score += weights[indexes[i]] * values[i];
    }
    return score;
  }

  /** Adds a multiple of the values to a sum for each feature. */
  public void addTo(double[] sums, double times) {
    for (int i = 0; i < size; i++) {
      sums[indexes[i]] += times * values[i];
    }
  }
}

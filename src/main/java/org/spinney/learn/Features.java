package org.spinney.learn;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A reusable buffer of hashed features, grouped into parts that are scored one by one. A part is
 * whatever a stage scores as a unit: an arc, a pair of siblings, a rewrite rule.
 */
public final class Features {
  private int[] hashes;
  private int size;
  private int[] starts = new int[16];
  private float[] values = new float[starts.length];
  private int parts;

  /** Creates a small buffer, which grows as needed. */
  public Features() {
    this(256);
  }

  /** Creates a buffer with room for so many features. */
  public Features(int capacity) {
    hashes = new int[Math.max(1, capacity)];
  }

  /** Adds a feature to the part that is being built. */
  public void add(int hash) {
    if (size == hashes.length) {
      hashes = Arrays.copyOf(hashes, 2 * size);
    }
    hashes[size++] = hash;
  }

  /**
   * Adds a feature twice: alone, and refined by a small number such as a distance bucket. The two
   * weights are neighbours in the table, so they usually cost one cache miss.
   */
  public void addRefined(int hash, int refinement) {
    add(hash);
    add(hash + 1 + refinement);
  }

  /** Ends the part that is being built, and returns its index. */
  public int endPart() {
    return endPart(1);
  }

  /** Ends a part whose features all have a value other than 1, and returns its index. */
  public int endPart(double value) {
    if (parts + 1 == starts.length) {
      values = Arrays.copyOf(values, 2 * starts.length);
      starts = Arrays.copyOf(starts, 2 * starts.length);
    }
    starts[parts + 1] = size;
    values[parts] = (float) value;
    return parts++;
  }

  /** Returns the number of parts that have been ended. */
  public int parts() {
    return parts;
  }

  /** Forgets all features and parts. */
  public void clear() {
    size = 0;
    parts = 0;
  }

  /** Returns the sum of a part's weights. */
  public float score(int part, Weights weights) {
    return values[part] * weights.sum(hashes, starts[part], starts[part + 1]);
  }

  int steps(int part, QuantizedWeights weights) {
    return weights.steps(hashes, starts[part], starts[part + 1]);
  }

  /** Returns the score of every part. */
  public double[] scores(Weights weights) {
    double[] scores = new double[parts];
    for (int part = 0; part < parts; part++) {
      scores[part] = score(part, weights);
    }
    return scores;
  }

  /** Adds the features of each part to a vector, in the amount given for that part. */
  public void addTo(SparseVector sum, double[] amounts) {
    for (int part = 0; part < amounts.length; part++) {
      if (amounts[part] != 0) {
        sum.addAll(hashes, starts[part], starts[part + 1], 0, (float) amounts[part], values[part]);
      }
    }
  }

  /** Returns the sum of the rows of weights that start at the features, whatever their parts. */
  float[] rowSums(Weights weights, int width) {
    return weights.sumRows(hashes, size, width);
  }

  /** Adds one column of the features' rows to a vector. */
  void addColumnTo(SparseVector sum, int column, float amount) {
    sum.addAll(hashes, 0, size, column, amount, 1);
  }

  /** Removes a random share of the part that is being built, so that no feature is relied on. */
  public void dropOut(double share, SplittableRandom random) {
    int kept = starts[parts];
    for (int next = kept; next < size; next++) {
      hashes[kept] = hashes[next];
      kept += random.nextDouble() < share ? 0 : 1;
    }
    size = kept;
  }
}

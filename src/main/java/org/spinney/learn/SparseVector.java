package org.spinney.learn;

import java.util.Arrays;

/** A reusable sum of feature vectors, such as a gradient. */
public final class SparseVector {
  private static final double ROUNDING = 1e-9;

  /** The features of a part with a smaller amount than this are passed over. */
  private final double negligible;

  private int[] features = new int[1 << 9];
  private float[] values = new float[features.length];
  private int[] cells = new int[features.length];

  /** An open-addressing index: each cell holds an entry's number plus one, or zero. */
  private int[] index = new int[4 * features.length];

  private int size;

  /** Creates a vector that is exact apart from rounding. */
  public SparseVector() {
    this(ROUNDING);
  }

  SparseVector(double negligible) {
    this.negligible = negligible;
  }

  /** Adds an amount to one feature. */
  public void add(int feature, float amount) {
    int cell = find(feature);
    if (index[cell] != 0) {
      values[index[cell] - 1] += amount;
      return;
    }
    features[size] = feature;
    values[size] = amount;
    cells[size] = cell;
    index[cell] = ++size;
    if (size == features.length) {
      grow();
    }
  }

  void addAll(int[] hashes, int from, int to, int offset, float amount, float value) {
    for (int i = from; i < to && Math.abs(amount) > negligible; i++) {
      add(hashes[i] + offset, amount * value);
    }
  }

  /** Returns the value of a feature. */
  public float get(int feature) {
    int entry = index[find(feature)];
    return entry == 0 ? 0 : values[entry - 1];
  }

  /** Returns the inner product with another vector. */
  public double dot(SparseVector other) {
    double product = 0;
    for (int entry = 0; entry < size; entry++) {
      product += (double) values[entry] * other.get(features[entry]);
    }
    return product;
  }

  /** Returns the number of entries. */
  public int size() {
    return size;
  }

  /** Returns the feature of an entry. Entries are numbered in the order of their first addition. */
  public int feature(int entry) {
    return features[entry];
  }

  public float value(int entry) {
    return values[entry];
  }

  /** Makes this the zero vector, in time proportional to its entries. */
  public void clear() {
    for (int entry = 0; entry < size; entry++) {
      index[cells[entry]] = 0;
    }
    size = 0;
  }

  private int find(int feature) {
    int mask = index.length - 1;
    int cell = ((feature * 0x9E3779B1) >>> 7) & mask;
    while (index[cell] != 0 && features[index[cell] - 1] != feature) {
      cell = (cell + 1) & mask;
    }
    return cell;
  }

  private void grow() {
    features = Arrays.copyOf(features, 2 * size);
    values = Arrays.copyOf(values, 2 * size);
    cells = new int[2 * size];
    index = new int[8 * size];
    for (int entry = 0; entry < size; entry++) {
      cells[entry] = find(features[entry]);
      index[cells[entry]] = entry + 1;
    }
  }
}

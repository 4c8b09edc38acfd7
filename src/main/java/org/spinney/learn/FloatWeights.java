package org.spinney.learn;

/** Weights at full precision, as training needs them. */
public final class FloatWeights implements Weights {
  /** The weights in one line of the processor's cache. */
  private static final int CACHE_LINE = 16;

  private final float[] table;
  private final int mask;

  /** Wraps a table whose length is a power of two, without copying it. */
  FloatWeights(float[] table) {
    this.table = table;
    this.mask = table.length - 1;
  }

  @Override
  public float sum(int[] hashes, int from, int to) {
    float sum = 0;
    for (int i = from; i < to; i++) {
      sum += table[hashes[i] & mask];
    }
    return sum;
  }

  /**
   * Copying waits for each row to come from memory in turn. So one column of every cache line is
   * summed first, which fetches many rows at once.
   */
  @Override
  public float[] sumRows(int[] hashes, int count, int width) {
    float[] samples = new float[(width + CACHE_LINE - 1) / CACHE_LINE];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = sumColumn(hashes, count, i * CACHE_LINE);
    }
    float[] sums = sumCopies(hashes, count, width);
    // The compiler would drop sums that nothing uses.
    for (int i = 0; i < samples.length; i++) {
      sums[i * CACHE_LINE] = samples[i];
    }
    return sums;
  }

  private float sumColumn(int[] hashes, int count, int column) {
    float sum = 0;
    for (int i = 0; i < count; i++) {
      sum += table[(hashes[i] + column) & mask];
    }
    return sum;
  }

  private float[] sumCopies(int[] hashes, int count, int width) {
    float[] sums = new float[width];
    float[] row = new float[width];
    for (int i = 0; i < count; i++) {
      // The compiler vectorises the addition only if both arrays are read from index zero.
      copyRow(hashes[i] & mask, row);
      for (int column = 0; column < width; column++) {
        sums[column] += row[column];
      }
    }
    return sums;
  }

  private void copyRow(int start, float[] row) {
    int beforeEnd = Math.min(row.length, table.length - start);
    System.arraycopy(table, start, row, 0, beforeEnd);
    System.arraycopy(table, 0, row, beforeEnd, row.length - beforeEnd);
  }

  /** Returns these weights at one byte each. */
  public QuantizedWeights quantize() {
    return QuantizedWeights.of(table);
  }
}

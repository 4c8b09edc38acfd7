package org.spinney.learn;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;

/**
 * Immutable weights at one byte each, so that a model's table mostly stays in the processor's
 * cache. Stored as a float, the size of one step, and then an array of signed steps.
 */
public final class QuantizedWeights implements Weights, Storable {
  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long SIGN_BITS = 0x8080808080808080L;
  private static final long EVEN_BYTES = 0x00FF00FF00FF00FFL;

  /** So many bytes can be added in 16 bits. */
  private static final int ROWS_AT_ONCE = 256;

  /** The table, followed by its first bytes again so that eight can be read from any slot. */
  private final byte[] steps;

  private final int mask;
  private final float step;

  private QuantizedWeights(byte[] table, float step) {
    if (Integer.bitCount(table.length) != 1 || table.length < Long.BYTES || !Float.isFinite(step)) {
      throw new IllegalArgumentException("not a weight table");
    }
    this.steps = Arrays.copyOf(table, table.length + Long.BYTES);
    System.arraycopy(table, 0, steps, table.length, Long.BYTES);
    this.mask = table.length - 1;
    this.step = step;
  }

  static QuantizedWeights of(float[] weights) {
    float largest = Float.MIN_NORMAL;
    for (float weight : weights) {
      largest = Math.max(largest, Math.abs(weight));
    }
    float step = largest / Byte.MAX_VALUE;
    byte[] table = new byte[weights.length];
    for (int slot = 0; slot < table.length; slot++) {
      table[slot] = (byte) Math.round(weights[slot] / step);
    }
    return new QuantizedWeights(table, step);
  }

  /** Returns the table in which each feature weighs what it does in some tables together. */
  public static FloatWeights total(List<QuantizedWeights> tables) {
    float[] sums = new float[tables.stream().mapToInt(table -> table.mask + 1).max().orElseThrow()];
    for (QuantizedWeights table : tables) {
      for (int slot = 0; slot < sums.length; slot++) {
        sums[slot] += table.steps[slot & table.mask] * table.step;
      }
    }
    return new FloatWeights(sums);
  }

  /** Returns the logarithm of the table's size, to the base 2. */
  int bits() {
    return Integer.bitCount(mask);
  }

  public static QuantizedWeights read(ModelInput in) {
    float step = in.readFloat();
    return new QuantizedWeights(in.readBytes(), step);
  }

  @Override
  public void write(ModelOutput out) {
    out.writeFloat(step);
    out.writeBytes(Arrays.copyOf(steps, mask + 1));
  }

  @Override
  public float sum(int[] hashes, int from, int to) {
    return steps(hashes, from, to) * step;
  }

  /** Returns the weight of a part of each of two buffers, rounded as that of one part would be. */
  public float sum(Features first, int firstPart, Features second, int secondPart) {
    return (first.steps(firstPart, this) + second.steps(secondPart, this)) * step;
  }

  int steps(int[] hashes, int from, int to) {
    int sum = 0;
    for (int i = from; i < to; i++) {
      sum += steps[hashes[i] & mask];
    }
    return sum;
  }

  @Override
  public float[] sumRows(int[] hashes, int count, int width) {
    float[] sums = new float[width];
    int last = (width - 1) / Long.BYTES * Long.BYTES;
    for (int from = 0; from < count; from += ROWS_AT_ONCE) {
      int to = Math.min(count, from + ROWS_AT_ONCE);
      // Both ends come first, since a row seldom spans more than two cache lines.
      addEightColumns(hashes, from, to, last, sums);
      for (int column = 0; column < last; column += Long.BYTES) {
        addEightColumns(hashes, from, to, column, sums);
      }
    }
    return sums;
  }

  /** Adds eight columns side by side, as unsigned numbers in the 16-bit lanes of two longs. */
  private void addEightColumns(int[] hashes, int from, int to, int first, float[] sums) {
    long even = 0;
    long odd = 0;
    for (int i = from; i < to; i++) {
      long unsigned = (long) EIGHT_BYTES.get(steps, (hashes[i] + first) & mask) ^ SIGN_BITS;
      even += unsigned & EVEN_BYTES;
      odd += (unsigned >>> Byte.SIZE) & EVEN_BYTES;
    }
    int bias = 128 * (to - from);
    for (int i = 0; i < Math.min(Long.BYTES, sums.length - first); i++) {
      int lane = (int) (((i & 1) == 0 ? even : odd) >>> (Short.SIZE * (i >> 1))) & 0xFFFF;
      sums[first + i] += (lane - bias) * step;
    }
  }
}

package org.spinney.learn;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;

/**
 * The features of a list of trees, where what several trees have in common is made and scored once.
 * A part is known by a 64-bit key, which must cover all that its features depend on.
 *
 * <pre>{@code
 * parts.startTree();
 * if (parts.use(SharedParts.key(ARC, head, dependent))) {
 *   parts.features().add(...);
 *   parts.features().endPart();
 * }
 * }</pre>
 */
public final class SharedParts {
  private static final int ABSENT = -1;

  private final Features features = new Features();
  private final Long2IntMap known = new Long2IntOpenHashMap(256);
  private final List<IntList> trees = new ArrayList<>();
  private IntList current = new IntArrayList();

  /** Extends a key by one more value. */
  public static long key(long key, int value) {
    long mixed = (key ^ (key >>> 29)) * 0x9E3779B97F4A7C15L;
    return mixed + value + 1;
  }

  public static long key(long key, int first, int second) {
    return key(key(key, first), second);
  }

  /** Starts to describe the next tree. */
  public void startTree() {
    current = new IntArrayList(current.size());
    trees.add(current);
  }

  /** Gives the tree a part. If it is new, this returns true, and the caller must add and end it. */
  public boolean use(long key) {
    int part = known.getOrDefault(key, ABSENT);
    current.add(part == ABSENT ? features.parts() : part);
    if (part == ABSENT) {
      known.put(key, features.parts());
    }
    return part == ABSENT;
  }

  public Features features() {
    return features;
  }

  /** Returns the trees as alternatives with these losses. */
  public Alternatives alternatives(double[] losses) {
    return new Combinations(features, trees, losses);
  }
}

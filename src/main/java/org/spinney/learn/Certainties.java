package org.spinney.learn;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.function.IntUnaryOperator;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;

/**
 * The contexts that are frequent and nearly always have one class, such as the part of speech of
 * "the". They cover over a quarter of running text, and spare it a classifier. Contexts and classes
 * are numbers.
 */
public final class Certainties implements Storable {
  /** What is said of any other context. */
  public static final int UNSURE = -1;

  /** Is sure of nothing. */
  public static final Certainties NONE = new Certainties(new Int2IntOpenHashMap());

  private static final int MIN_COUNT = 50;

  /** A sure context has another class at most once in so many times. */
  private static final int RARITY = 300;

  private final Int2IntMap classes;

  private Certainties(Int2IntMap classes) {
    this.classes = classes;
  }

  /** Counts the classes of each context. */
  public static final class Counter {
    private final Int2ObjectMap<Int2IntOpenHashMap> counts = new Int2ObjectOpenHashMap<>();

    public void add(int context, int correct) {
      counts.computeIfAbsent(context, unused -> new Int2IntOpenHashMap(2)).addTo(correct, 1);
    }

    /**
     * Returns those of some certainties that the counted contexts do not contradict, with their
     * classes renumbered.
     */
    public Certainties confirming(Certainties base, IntUnaryOperator renumbered) {
      Int2IntMap sure = new Int2IntOpenHashMap();
      for (Int2IntMap.Entry old : base.classes.int2IntEntrySet()) {
        int same = renumbered.applyAsInt(old.getIntValue());
        Int2IntMap seen = counts.get(old.getIntKey());
        if (seen == null || (seen.size() == 1 && seen.containsKey(same))) {
          sure.put(old.getIntKey(), same);
        }
      }
      return new Certainties(sure);
    }

    public Certainties result() {
      Int2IntMap sure = new Int2IntOpenHashMap();
      for (Int2ObjectMap.Entry<Int2IntOpenHashMap> context : counts.int2ObjectEntrySet()) {
        int total = context.getValue().values().intStream().sum();
        for (Int2IntMap.Entry count : context.getValue().int2IntEntrySet()) {
          if (total >= MIN_COUNT && total - count.getIntValue() <= total / RARITY) {
            sure.put(context.getIntKey(), count.getIntKey());
          }
        }
      }
      return new Certainties(sure);
    }
  }

  /** Returns the class of a context, or {@link #UNSURE}. */
  public int of(int context) {
    return classes.getOrDefault(context, UNSURE);
  }

  public static Certainties read(ModelInput in) {
    return new Certainties(in.readIntMap());
  }

  @Override
  public void write(ModelOutput out) {
    out.writeIntMap(classes);
  }
}

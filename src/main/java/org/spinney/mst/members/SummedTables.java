package org.spinney.mst.members;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.spinney.learn.QuantizedWeights;
import org.spinney.learn.Weights;

/** Adds up the members' weight tables once for the JVM, since a sum takes tens of megabytes. */
final class SummedTables {
  /** By the first table and then the others, so that a sum goes when its first member does. */
  private static final Map<QuantizedWeights, Map<List<QuantizedWeights>, Weights>> SUMS =
      new WeakHashMap<>();

  private SummedTables() {}

  static synchronized Weights of(List<QuantizedWeights> tables) {
    if (tables.size() == 1) {
      return tables.get(0);
    }
    return SUMS.computeIfAbsent(tables.get(0), unused -> new HashMap<>())
        .computeIfAbsent(
            List.copyOf(tables.subList(1, tables.size())),
            unused -> QuantizedWeights.total(tables));
  }
}

package org.spinney.neural;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The vectors of the last stretches that were searched for sentence starts and have none. Such a
 * stretch is mostly a whole sentence, which the parser then need not encode again. It is
 * thread-safe.
 */
final class KeptVectors {
  private final Map<List<String>, Matrix> oldestFirst = new LinkedHashMap<>();
  private final int maxValues;
  private long values;

  KeptVectors(int maxValues) {
    this.maxValues = maxValues;
  }

  synchronized void keep(List<String> forms, Matrix vectors) {
    if (oldestFirst.putIfAbsent(List.copyOf(forms), vectors) == null) {
      values += vectors.values().length;
    }
    for (Iterator<Matrix> kept = oldestFirst.values().iterator(); values > maxValues; ) {
      values -= kept.next().values().length;
      kept.remove();
    }
  }

  synchronized void clear() {
    oldestFirst.clear();
    values = 0;
  }

  /** Returns the vectors of some words if they are kept, and keeps them no longer. */
  synchronized @Nullable Matrix take(List<String> forms) {
    Matrix vectors = oldestFirst.remove(forms);
    values -= vectors == null ? 0 : vectors.values().length;
    return vectors;
  }
}

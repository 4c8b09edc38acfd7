package org.spinney.cli;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A step of training that is run the first time that its result is needed. */
final class Once<V> {
  private final Function<TrainingData, V> step;
  private @Nullable V result;

  Once(Function<TrainingData, V> step) {
    this.step = step;
  }

  synchronized V get(TrainingData data) {
    if (result == null) {
      result = step.apply(data);
    }
    return result;
  }
}

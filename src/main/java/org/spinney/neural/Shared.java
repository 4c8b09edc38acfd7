package org.spinney.neural;

import java.io.IOException;
import java.util.function.Consumer;
import org.apache.commons.io.function.IOSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A native resource that runs once for all its users. The first of them starts it, and the last to
 * leave frees it.
 */
final class Shared<T> {
  private final IOSupplier<T> starter;
  private final Consumer<T> closer;
  private @Nullable T running;
  private int users;

  Shared(IOSupplier<T> starter, Consumer<T> closer) {
    this.starter = starter;
    this.closer = closer;
  }

  /** Returns the resource, which the caller must {@link #release} once. */
  synchronized T acquire() throws IOException {
    if (running == null) {
      running = starter.get();
    }
    users++;
    return running;
  }

  synchronized void release() {
    if (--users == 0 && running != null) {
      closer.accept(running);
      running = null;
    }
  }
}

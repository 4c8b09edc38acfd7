package org.spinney.format;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/**
 * An input that another program writes as it goes, and that may pause while that program waits for
 * results.
 */
public final class Pipe extends BufferedInputStream {
  private final Arrivals arrivals;

  /** Reads a stream, and runs an action whenever it has to wait for more. */
  public Pipe(InputStream source, Runnable onPause) {
    this(new Arrivals(source, onPause));
  }

  private Pipe(Arrivals arrivals) {
    super(arrivals, 1 << 16);
    this.arrivals = arrivals;
  }

  /** Tells whether a stream is a pipe that has nothing more to give for now. */
  static boolean isPaused(InputStream stream) throws IOException {
    return stream instanceof Pipe pipe && pipe.available() == 0 && pipe.arrivals.isPaused();
  }

  /**
   * Fills a buffer from a stream, and returns false if that ends first. A pipe that pauses after a
   * line end is not waited for.
   */
  static boolean fill(InputStream stream, ByteBuffer buffer) throws IOException {
    for (boolean hasLine = false; buffer.hasRemaining() && !(hasLine && isPaused(stream)); ) {
      int count =
          stream.read(buffer.array(), buffer.arrayOffset() + buffer.position(), buffer.remaining());
      if (count < 0) {
        return false;
      }
      for (int i = 0; i < count && !hasLine; i++) {
        hasLine = buffer.get(buffer.position() + i) == '\n';
      }
      buffer.position(buffer.position() + count);
    }
    return true;
  }
}

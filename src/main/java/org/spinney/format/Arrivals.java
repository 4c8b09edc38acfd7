package org.spinney.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a stream as they arrive. A thread of its own waits for them, so that a pause can be
 * told from the end.
 */
final class Arrivals extends InputStream {
  /** The hiccups of a program that streams a file are shorter. */
  private static final int FIRST_PAUSE_MILLIS = 100;

  /** A stream that has paused once is a conversation, and somebody is waiting for each answer. */
  private static final int LATER_PAUSE_MILLIS = 1;

  private final InputStream source;
  private final Runnable onPause;
  private final ExecutorService waiter =
      Executors.newSingleThreadExecutor(BasicThreadFactory.builder().daemon(true).build());
  private final ByteBuffer chunk = ByteBuffer.allocate(1 << 16).limit(0);

  /**
   * The read that fills the chunk, from when it starts until its bytes are taken. At the end of the
   * stream it stays.
   */
  private @Nullable Future<Integer> reading;

  /** How many milliseconds of silence make a pause. It is 0 while one lasts. */
  private int patience = FIRST_PAUSE_MILLIS;

  Arrivals(InputStream source, Runnable onPause) {
    this.source = source;
    this.onPause = onPause;
  }

  /** Tells whether all bytes have been read, and neither more nor the end comes within a moment. */
  boolean isPaused() throws IOException {
    if (chunk.hasRemaining() || (reading == null && source.available() > 0)) {
      return false;
    }
    try {
      await(patience);
      return false;
    } catch (TimeoutException e) {
      patience = 0;
      return true;
    }
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    if (isPaused()) {
      onPause.run();
    }
    if (!chunk.hasRemaining() && !refill()) {
      return -1;
    }
    int count = Math.min(length, chunk.remaining());
    chunk.get(buffer, offset, count);
    return count;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return readNBytes(one, 0, 1) == 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  private boolean refill() throws IOException {
    int count;
    try {
      count = await(Long.MAX_VALUE);
    } catch (TimeoutException e) {
      throw new IllegalStateException(e);
    }
    if (count >= 0) {
      chunk.clear().limit(count);
      reading = null;
      patience = patience == 0 ? LATER_PAUSE_MILLIS : patience;
    }
    return count >= 0;
  }

  private int await(long millis) throws IOException, TimeoutException {
    if (reading == null) {
      reading = waiter.submit(() -> source.read(chunk.array()));
    }
    try {
      return reading.get(millis, TimeUnit.MILLISECONDS);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException fault ? fault : new IOException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
  }

  @Override
  public void close() throws IOException {
    waiter.shutdownNow();
    source.close();
  }
}

package org.spinney.server;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Response;

/** The threads that parse, and the bounded queue before them. */
final class Workers implements AutoCloseable {
  /** So many requests may wait for a thread. */
  static final int QUEUE = 64;

  private static final long WATCH_MILLISECONDS = 250;

  private final ThreadPoolExecutor threads;
  private final Semaphore places;

  /** Reads a request, and returns the work that answers it. */
  @FunctionalInterface
  interface Route {
    Callable<Reply> read(Call call) throws IOException;
  }

  Workers(int count) {
    threads =
        new ThreadPoolExecutor(count, count, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>());
    places = new Semaphore(count + QUEUE);
  }

  /**
   * Reads a request if there is a place for it, and waits for its answer for as long as its client
   * does.
   */
  Reply answer(Route route, Call call, Response response)
      throws IOException, ExecutionException, InterruptedException {
    if (!places.tryAcquire()) {
      return Reply.error(
              HttpStatus.SERVICE_UNAVAILABLE_503,
              "the server is busy with " + QUEUE + " waiting requests; try again")
          .with("Retry-After", "1");
    }
    try {
      FutureTask<Reply> work = new FutureTask<>(route.read(call));
      threads.execute(work);
      try {
        return await(work, call, response);
      } finally {
        if (work.cancel(true)) {
          threads.remove(work);
        }
      }
    } finally {
      places.release();
    }
  }

  private static Reply await(Future<Reply> work, Call call, Response response)
      throws Refusal, ExecutionException, InterruptedException {
    while (true) {
      try {
        return work.get(WATCH_MILLISECONDS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        if (call.isAbandoned(response)) {
          throw Refusal.bad("the client has closed its connection");
        }
      }
    }
  }

  /** Returns the number of requests that are being read, waiting or being parsed. */
  int load() {
    return threads.getMaximumPoolSize() + QUEUE - places.availablePermits();
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }
}

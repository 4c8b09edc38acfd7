package org.spinney.spark;

import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import org.apache.uima.UIMAException;
import org.jspecify.annotations.Nullable;
import org.spinney.format.FormatException;
import org.spinney.pipeline.Failures;

/**
 * What became of a piece.
 *
 * @param index its place in its file
 * @param written where its CoNLL-U is, unless it failed
 * @param fault why it failed, or null
 */
record Outcome(CorpusFile file, int index, URI written, @Nullable String fault)
    implements Serializable {
  /** Returns the outcome of a file whose result is there. */
  static Outcome done(CorpusFile file) {
    return new Outcome(file, 0, file.result(), null);
  }

  /**
   * Does some work. A fault of the input is its outcome. A fault of the output is left for Spark to
   * try again, and ends the job if it stays.
   */
  static Outcome of(CorpusFile file, int index, URI written, Work work) throws IOException {
    try {
      work.run();
      return new Outcome(file, index, written, null);
    } catch (FormatException
        | UIMAException
        | RuntimeException
        | OutOfMemoryError
        | StackOverflowError e) {
      if (Failures.endsRun(e)) {
        throw new IOException(Failures.describe(Failures.cause(e)), e);
      }
      return new Outcome(file, index, written, Failures.describe(Failures.cause(e)));
    }
  }

  /** Writes a piece's CoNLL-U. */
  @FunctionalInterface
  interface Work {
    void run() throws IOException, UIMAException;
  }

  boolean isSpooled() {
    return !written.equals(file.result());
  }
}

package org.spinney.format.records;

import java.io.IOException;

/** Reads one format of corpus, a little at a time. */
@FunctionalInterface
interface RecordReader {

  /** Reads on, and returns false at the end. What it finds goes to the queue that it was given. */
  boolean read() throws IOException;
}

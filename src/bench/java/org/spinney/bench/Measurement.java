package org.spinney.bench;

import java.io.IOException;
import java.nio.file.Path;

/**
 * One run of a process, watched from outside so that every parser is measured alike.
 *
 * @param seconds from start to exit
 * @param warmSeconds what the whole output would take at the pace of its second half
 * @param peakMegabytes the most resident memory, or 0 where the system does not tell
 */
record Measurement(double seconds, double warmSeconds, long peakMegabytes) {

  /** Runs a command, and watches the file that it writes grow. */
  static Measurement of(ProcessBuilder command, Path output)
      throws IOException, InterruptedException {
    WatchedProcess process = new WatchedProcess(command, output);
    process.watch(Long.MAX_VALUE);
    return process.measurement();
  }

  /** Runs a command to its end, and returns the seconds that it took. */
  static double time(ProcessBuilder command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    if (command.start().waitFor() != 0) {
      throw failure(command);
    }
    return (System.nanoTime() - start) / 1e9;
  }

  static IOException failure(ProcessBuilder command) {
    return new IOException("failed: " + String.join(" ", command.command()));
  }
}

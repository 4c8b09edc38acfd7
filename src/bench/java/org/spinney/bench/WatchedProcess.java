package org.spinney.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;

/** A process that writes a file. Its clock stands still while it is paused. */
final class WatchedProcess {
  private static final int POLL_MILLIS = 10;
  private static final int POLLS_FOR_MEMORY = 10;

  private final ProcessBuilder command;
  private final Path output;
  private final Process process;
  private final TreeMap<Long, Long> nanosBySize = new TreeMap<>();
  private long resumedAt;
  private long nanosBefore;
  private long peakMegabytes;
  private long bytesAtPause;

  /** Starts a command. */
  WatchedProcess(ProcessBuilder command, Path output) throws IOException {
    this.command = command;
    this.output = output;
    Files.deleteIfExists(output);
    resumedAt = System.nanoTime();
    process = command.start();
  }

  /** Follows the output for so many nanoseconds, and tells whether the process has ended. */
  boolean watch(long nanos) throws InterruptedException {
    for (int poll = 0; System.nanoTime() - resumedAt < nanos; poll++) {
      boolean ended = process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
      nanosBySize.putIfAbsent(bytesWritten(), clock());
      if (ended) {
        nanosBefore = clock();
        return true;
      } else if (poll % POLLS_FOR_MEMORY == 0) {
        peakMegabytes = Math.max(peakMegabytes, peakMegabytes(process));
      }
    }
    return false;
  }

  void pause() throws IOException, InterruptedException {
    signal("STOP");
    nanosBefore = clock();
    Thread.sleep(POLL_MILLIS);
    bytesAtPause = bytesWritten();
  }

  void resume() throws IOException, InterruptedException {
    if (bytesWritten() != bytesAtPause) {
      throw new IOException("this went on writing while it was paused: " + command.command());
    }
    signal("CONT");
    resumedAt = System.nanoTime();
  }

  /** Ends the process, even if it is paused. */
  void kill() {
    process.destroyForcibly();
  }

  long bytesWritten() {
    return output.toFile().length();
  }

  /** Returns the figures of a process that has ended. */
  Measurement measurement() throws IOException {
    if (process.exitValue() != 0) {
      throw Measurement.failure(command);
    }
    Map.Entry<Long, Long> all = nanosBySize.lastEntry();
    Map.Entry<Long, Long> half = nanosBySize.ceilingEntry(all.getKey() / 2);
    double share = 1 - (double) half.getKey() / all.getKey();
    double warmNanos = (all.getValue() - half.getValue()) / share;
    return new Measurement(nanosBefore / 1e9, warmNanos / 1e9, peakMegabytes);
  }

  private long clock() {
    return nanosBefore + System.nanoTime() - resumedAt;
  }

  /** The process may have ended just now, so a failure is no error. */
  private void signal(String name) throws IOException, InterruptedException {
    new ProcessBuilder("sh", "-c", "kill -s " + name + " " + process.pid()).start().waitFor();
  }

  static long peakMegabytes(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith("VmHWM"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
          .sum();
    } catch (IOException notLinuxOrAlreadyEnded) {
      return 0;
    }
  }
}

package org.spinney.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Measures several processes over the same minutes, but one at a time. The speed of a shared
 * machine changes from minute to minute, which would spoil the ratio of two runs in a row.
 */
final class Turns {
  /** Refilling the processor's caches takes a negligible part of this. */
  private static final Duration TURN = Duration.ofSeconds(1);

  private static final int ROUNDS = 5;

  private Turns() {}

  /** A command, with the file that it writes and about how long that will be. */
  record Run(ProcessBuilder command, Path output, long expectedBytes) {}

  private record Started(WatchedProcess process, long expectedBytes) {
    double progress() {
      return (double) process.bytesWritten() / expectedBytes;
    }
  }

  /** Returns the median time of each of some short runs, which are repeated in rounds. */
  static double[] medianSeconds(List<Run> runs) throws IOException, InterruptedException {
    double[][] seconds = new double[runs.size()][ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < runs.size(); i++) {
        seconds[i][round] = Measurement.time(runs.get(i).command());
      }
    }
    return Arrays.stream(seconds)
        .mapToDouble(own -> Arrays.stream(own).sorted().toArray()[ROUNDS / 2])
        .toArray();
  }

  /** Gives each turn to the run that is furthest behind, so that all end together. */
  static List<Measurement> measure(List<Run> runs) throws IOException, InterruptedException {
    List<Started> all = new ArrayList<>();
    for (Run run : runs) {
      WatchedProcess process = new WatchedProcess(run.command(), run.output());
      // A paused process would outlive an interrupted benchmark.
      Runtime.getRuntime().addShutdownHook(new Thread(process::kill));
      process.pause();
      all.add(new Started(process, run.expectedBytes()));
    }
    for (List<Started> waiting = new ArrayList<>(all); !waiting.isEmpty(); ) {
      Started next = Collections.min(waiting, Comparator.comparingDouble(Started::progress));
      next.process().resume();
      if (next.process().watch(TURN.toNanos())) {
        waiting.remove(next);
      } else {
        next.process().pause();
      }
    }
    List<Measurement> measurements = new ArrayList<>();
    for (Started started : all) {
      measurements.add(started.process().measurement());
    }
    return measurements;
  }
}

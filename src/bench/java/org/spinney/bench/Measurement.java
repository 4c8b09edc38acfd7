package org.spinney.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;

/**
 * One run of a process, watched from outside so that every parser is measured alike.
 *
 * @param seconds from start to exit
 * @param warmSeconds what the whole output would take at the pace of its second half
 * @param peakMegabytes the most resident memory, or 0 where the system does not tell
 */
record Measurement(double seconds, double warmSeconds, long peakMegabytes) {
  private static final int POLL_MILLIS = 10;
  private static final int RUNS = 5;

  /** Runs a command, and watches the file that it writes grow. */
  static Measurement of(ProcessBuilder command, Path output)
      throws IOException, InterruptedException {
    Files.deleteIfExists(output);
    TreeMap<Long, Long> timeBySize = new TreeMap<>();
    long peak = 0;
    long start = System.nanoTime();
    Process process = command.start();
    for (int poll = 0; !process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS); poll++) {
      timeBySize.putIfAbsent(output.toFile().length(), System.nanoTime());
      peak = poll % 10 == 0 ? Math.max(peak, peakMegabytes(process)) : peak;
    }
    long end = System.nanoTime();
    if (process.exitValue() != 0) {
      throw new IOException("failed: " + String.join(" ", command.command()));
    }
    long size = Files.size(output);
    timeBySize.putIfAbsent(size, end);
    Map.Entry<Long, Long> half = timeBySize.ceilingEntry(size / 2);
    double warm = (timeBySize.get(size) - half.getValue()) / 1e9 * size / (size - half.getKey());
    return new Measurement((end - start) / 1e9, warm, peak);
  }

  /** Returns the median time of a few runs of a short command. */
  static double medianSeconds(ProcessBuilder command, Path output)
      throws IOException, InterruptedException {
    double[] seconds = new double[RUNS];
    for (int i = 0; i < RUNS; i++) {
      seconds[i] = of(command, output).seconds();
    }
    return median(seconds);
  }

  /** Returns the middle one of an odd number of figures. */
  static double median(double[] figures) {
    return Arrays.stream(figures).sorted().toArray()[figures.length / 2];
  }

  private static long peakMegabytes(Process process) {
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

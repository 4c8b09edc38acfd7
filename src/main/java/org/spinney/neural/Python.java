package org.spinney.neural;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.spinney.learn.Progress;

/**
 * Runs the Python package {@code spinney_neural} on a job, and passes on what it reports.
 *
 * @param variables the environment variables, which say where Python is
 */
public record Python(Map<String, String> variables) {

  void run(Path job, Progress progress) throws IOException {
    try (FileChannel lock =
        FileChannel.open(
            job.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      if (lock.tryLock() == null) {
        throw new IOException(job + ": another process is training this network");
      }
      Path sources = PythonSources.extractTo(job.resolve("python"));
      String interpreter = new PythonEnvironment(variables).interpreter(sources, progress);
      Path log = job.resolve("python.log");
      ProcessBuilder command =
          new ProcessBuilder(interpreter, "-m", "spinney_neural", job.toAbsolutePath().toString())
              .directory(sources.toFile())
              .redirectError(log.toFile());
      command.environment().put("PYTHONUTF8", "1");
      // Otherwise transformers asks the hub to convert an encoder that has no safetensors.
      command.environment().put("DISABLE_SAFETENSORS_CONVERSION", "true");
      follow(command, log, progress);
    }
  }

  private static void follow(ProcessBuilder command, Path log, Progress progress)
      throws IOException {
    try (ChildProcess process = new ChildProcess(command);
        BufferedReader events = process.output()) {
      for (String line = events.readLine(); line != null; line = events.readLine()) {
        pass(List.of(line.split("\t", -1)), progress);
      }
      process.requireSuccess("training the network", log);
    }
  }

  /** Lines that are no event are some library's, and are dropped. */
  private static void pass(List<String> event, Progress progress) throws IOException {
    switch (event.get(0) + "/" + event.size()) {
      case "start/3" -> progress.start(event.get(1), Long.parseLong(event.get(2)));
      case "step/1" -> progress.step();
      case "report/2" -> progress.report(event.get(1));
      case "error/2" -> throw new IOException(event.get(1));
      default -> {}
    }
  }
}

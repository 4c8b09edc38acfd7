package org.spinney.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/**
 * A parser that is run as a separate process, on temporary files.
 *
 * @param name what the report calls it
 * @param copies how many copies of the test data keep it busy for long enough to be warm
 */
record Contender(String name, Launcher launcher, int copies) {
  private static final String JAVA_OPTIONS = "JAVA_OPTS";

  /** Makes the command that parses one file into another. */
  @FunctionalInterface
  interface Launcher {
    ProcessBuilder command(Path input, Path output);
  }

  /** Returns {@code spinney parse} with a pipeline and further options. */
  static Contender spinney(String pipeline, int copies, String... options) {
    Launcher launcher =
        (input, output) -> {
          List<String> words = new ArrayList<>(List.of(System.getProperty("spinney.command")));
          words.addAll(List.of("parse", input.toString(), "--pipeline", pipeline));
          words.addAll(List.of(options));
          ProcessBuilder command = new ProcessBuilder(words);
          command.environment().remove(JAVA_OPTIONS);
          return command
              .redirectOutput(output.toFile())
              .redirectError(ProcessBuilder.Redirect.INHERIT);
        };
    return new Contender("Spinney " + pipeline, launcher, copies);
  }

  /** Returns this one of Spinney's pipelines with a heap of 512 MB and another amount of input. */
  Contender inSmallHeap(int otherCopies) {
    Launcher limited =
        (input, output) -> {
          ProcessBuilder command = launcher.command(input, output);
          command.environment().put(JAVA_OPTIONS, "-Xmx512m");
          return command;
        };
    return new Contender(name, limited, otherCopies);
  }

  /** Prepares a run on one copy of a text. */
  Turns.Run once(String text) throws IOException {
    return run(text, 1, text.length());
  }

  /** Prepares a run on all the copies of a text, given about how much output one of them makes. */
  Turns.Run bulk(String text, long outputBytes) throws IOException {
    return run(text, copies, outputBytes);
  }

  private Turns.Run run(String text, int times, long outputBytes) throws IOException {
    Path input = temporaryFile("input");
    for (int i = 0; i < times; i++) {
      Files.writeString(input, text, StandardOpenOption.APPEND);
    }
    Path output = temporaryFile("output");
    return new Turns.Run(launcher.command(input, output), output, times * outputBytes);
  }

  /** Returns the warm speed of a bulk run on a text of so many words. */
  double wordsPerSecond(long words, Measurement bulk) {
    return copies * words / bulk.warmSeconds();
  }

  private static Path temporaryFile(String prefix) throws IOException {
    Path file = Files.createTempFile(prefix, "");
    file.toFile().deleteOnExit();
    return file;
  }
}

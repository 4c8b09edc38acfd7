package org.spinney.cli;

import org.spinney.pipeline.Failures;

/** Reports the inputs that fail while a run goes on. */
final class Casualties {
  private final Console console;
  private int count;

  Casualties(Console console) {
    this.console = console;
  }

  void report(String input, Throwable failure) {
    String problem = Failures.describe(Failures.cause(failure));
    console.err().println("spinney: " + (problem.startsWith(input) ? "" : input + ": ") + problem);
    count++;
  }

  /** Says how many of so many failed, if any did, and returns the exit status. */
  int status(long total, String what) {
    if (count > 0) {
      console.err().println("spinney: " + count + " of " + total + " " + what + " failed");
    }
    return count > 0 ? Main.BAD_INPUT : 0;
  }
}

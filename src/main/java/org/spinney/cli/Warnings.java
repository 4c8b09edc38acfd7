package org.spinney.cli;

import java.io.PrintStream;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;
import java.util.logging.SimpleFormatter;

/** Prints logged warnings as one line each. Failures are left out, since they are also thrown. */
final class Warnings extends Handler {
  private final PrintStream err;
  private final SimpleFormatter formatter = new SimpleFormatter();

  private Warnings(PrintStream err) {
    this.err = err;
  }

  static void sendTo(PrintStream err) {
    LogManager.getLogManager().reset();
    java.util.logging.Logger root = java.util.logging.Logger.getLogger("");
    root.setLevel(Level.WARNING);
    root.addHandler(new Warnings(err));
  }

  @Override
  public void publish(LogRecord entry) {
    if (entry.getThrown() == null) {
      err.println("spinney: warning: " + formatter.formatMessage(entry));
    }
  }

  @Override
  public void flush() {
    err.flush();
  }

  @Override
  public void close() {
    flush();
  }
}

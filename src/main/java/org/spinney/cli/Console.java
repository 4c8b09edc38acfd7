package org.spinney.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;

/**
 * The standard streams. Results go to {@code out}, and all else to {@code err}.
 *
 * @param terminal whether a person is watching {@code err}, so that progress is worth showing
 */
record Console(InputStream in, OutputStream out, PrintStream err, boolean terminal) {

  /** Writes lines of results. */
  void print(List<String> lines) throws IOException {
    for (String line : lines) {
      out.write((line + "\n").getBytes(UTF_8));
    }
    out.flush();
  }
}

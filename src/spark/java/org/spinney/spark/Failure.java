package org.spinney.spark;

import java.io.Serializable;
import org.spinney.syntax.Spacing;

/** A file or a record that could not be parsed, and why. */
record Failure(String source, String cause) implements Serializable {
  static Failure ofLine(String line) {
    String[] cells = line.split("\t", 2);
    return new Failure(cells[0], cells[1]);
  }

  String line() {
    return Spacing.collapse(source) + "\t" + Spacing.collapse(cause) + "\n";
  }
}

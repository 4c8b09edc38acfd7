package org.spinney.spark;

import java.io.Serializable;
import org.spinney.syntax.Spacing;

/** A file that could not be parsed, and why. */
record Failure(String source, String cause) implements Serializable {
  String line() {
    return Spacing.collapse(source) + "\t" + Spacing.collapse(cause) + "\n";
  }
}

package org.spinney.pcfg;

import java.util.List;
import java.util.stream.IntStream;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;

/**
 * A rule of the skeleton. A whole chain of unary rules is one rule, so that a span has at most one.
 *
 * @param right the second child, or {@link #NO_CHILD}
 * @param chain the labels between the parent and the child of a unary rule, from the top
 */
record Rule(int parent, int left, int right, List<String> chain) implements Storable {
  static final int NO_CHILD = -1;

  boolean isUnary() {
    return right == NO_CHILD;
  }

  static Rule read(ModelInput in) {
    return new Rule(in.readInt(), in.readInt(), in.readInt(), in.readStrings());
  }

  @Override
  public void write(ModelOutput out) {
    IntStream.of(parent, left, right).forEach(out::writeInt);
    out.writeStrings(chain);
  }
}

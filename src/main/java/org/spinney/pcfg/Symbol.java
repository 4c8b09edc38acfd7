package org.spinney.pcfg;

import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;

/** A symbol of the skeleton. */
record Symbol(Kind kind, String label) implements Storable {

  /** What a symbol stands for. */
  enum Kind {
    /** The node above the whole tree, which alone is never split. */
    START,
    PHRASE,
    /** The first children of a phrase that has more than two. */
    PREFIX,
    TAG
  }

  static Symbol read(ModelInput in) {
    return new Symbol(Kind.valueOf(in.readString()), in.readString());
  }

  @Override
  public void write(ModelOutput out) {
    out.writeString(kind.name());
    out.writeString(label);
  }
}

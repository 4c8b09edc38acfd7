package org.spinney.mst;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;

/**
 * Which heads are worth the full features. A head is dropped if its coarse score is {@code width}
 * below the best, or if so many {@code heads} are better.
 */
record Beam(float width, int heads) implements Storable {
  /** That of every model of format version 1. */
  private static final Beam FIRST = new Beam(5, 12);

  private static final List<Beam> NARROWEST_FIRST =
      List.of(new Beam(4, 8), FIRST, new Beam(6, 16), new Beam(7, 24));

  /** A later model would set right many heads that narrower beams lose, and outweighs the cost. */
  private static final int MIN_HEADS_OF_PRUNER = 16;

  private static final double MIN_RECALL = 0.975;

  /**
   * Returns the narrowest beam that keeps enough right heads. Small treebanks and long sentences
   * need wide ones.
   *
   * @param prunes whether a later model scores the arcs again
   * @param recall gives the share of them that a beam keeps
   */
  static Beam narrowest(boolean prunes, ToDoubleFunction<Beam> recall) {
    return NARROWEST_FIRST.stream()
        .filter(beam -> !prunes || beam.heads() >= MIN_HEADS_OF_PRUNER)
        .filter(beam -> recall.applyAsDouble(beam) >= MIN_RECALL)
        .findFirst()
        .orElse(NARROWEST_FIRST.get(NARROWEST_FIRST.size() - 1));
  }

  /** Returns a beam that lets in some more heads. */
  Beam widened() {
    return new Beam(width + 1, heads * 3 / 2);
  }

  static Beam read(ModelInput in) {
    return in.version() < 2 ? FIRST : new Beam(in.readFloat(), in.readInt());
  }

  @Override
  public void write(ModelOutput out) {
    out.writeFloat(width);
    out.writeInt(heads);
  }
}

package org.spinney.mst;

import org.spinney.graph.PartScorer;
import org.spinney.learn.QuantizedWeights;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;

/** The weights of sibling and grandparent parts, and of arcs as a {@link Guide} shows them. */
record SecondOrderModel(QuantizedWeights weights, boolean grandparents) implements Storable {

  PartScorer scorer(Atoms atoms, Guide guide, double scale) {
    return new Factors(atoms, guide, grandparents).scorer(weights, scale);
  }

  static SecondOrderModel read(ModelInput in) {
    return new SecondOrderModel(QuantizedWeights.read(in), in.readBoolean());
  }

  @Override
  public void write(ModelOutput out) {
    weights.write(out);
    out.writeBoolean(grandparents);
  }
}

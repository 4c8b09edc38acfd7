package org.spinney.mst;

import org.jspecify.annotations.Nullable;
import org.spinney.graph.Eisner;
import org.spinney.graph.HillClimbing;
import org.spinney.graph.RootRule;
import org.spinney.learn.QuantizedWeights;
import org.spinney.learn.Scores;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;

/** The weights of sibling and grandparent parts, and of arcs as a {@link Guide} shows them. */
record SecondOrderModel(QuantizedWeights weights, boolean grandparents) implements Storable {

  /**
   * Scores a chart of the guide's arcs. {@code crossing} is the root rule for hill climbing, if
   * any.
   */
  ChartSearch search(
      Eisner chart, Atoms atoms, Guide guide, double scale, @Nullable RootRule crossing) {
    Factors factors = new Factors(atoms, guide, grandparents);
    double[] partScores = Scores.scaled(new ChartFactors(chart, factors).scores(weights), scale);
    return new ChartSearch(
        chart,
        partScores,
        crossing == null
            ? null
            : new HillClimbing(guide.arcs(), crossing, factors.scorer(weights, scale)));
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

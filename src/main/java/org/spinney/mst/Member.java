package org.spinney.mst;

import java.util.function.IntToDoubleFunction;
import org.spinney.learn.QuantizedWeights;
import org.spinney.mst.features.ClusterViews;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelKind;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;

/**
 * The weights of the parts that a first-order parser leaves after pruning. It is the second order
 * of a {@link ParserModel}, or one member of an ensemble.
 */
public record Member(QuantizedWeights weights, Order order, ClusterViews views, MemberDesign design)
    implements FactorModel, Storable {
  /**
   * The kind of file that holds a member: its weights, the name of its order, its views and the
   * name of its design.
   */
  public static final ModelKind<Member> KIND =
      new ModelKind<>("member", 2, Member.class, Member::read);

  @Override
  public IntToDoubleFunction scorer(Factors factors) {
    return factor ->
        design.templates().hasFurtherArcs()
            ? factors.full(factor, weights)
            : factors.common(factor, weights);
  }

  /** Returns the weight of the features that a factor has under the full templates alone. */
  public float further(Factors factors, int factor) {
    return design.templates().hasFurtherArcs() ? factors.further(factor, weights) : 0;
  }

  static Member read(ModelInput in) {
    return new Member(
        QuantizedWeights.read(in),
        Order.valueOf(in.readString()),
        ClusterViews.read(in),
        MemberDesign.read(in));
  }

  @Override
  public void write(ModelOutput out) {
    weights.write(out);
    out.writeString(order.name());
    views.write(out);
    out.writeString(design.name());
  }
}

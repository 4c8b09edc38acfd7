package org.spinney.mst;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.spinney.mst.features.ClusterViews;
import org.spinney.syntax.Heads;

/** A model of parts, in which each arc of each voter's tree scores more by some weight. */
public record Voted(FactorModel parts, List<Voter> voters, float weight) implements FactorModel {
  @Override
  public Order order() {
    return parts.order();
  }

  @Override
  public MemberDesign design() {
    return parts.design();
  }

  @Override
  public ClusterViews views() {
    return parts.views();
  }

  @Override
  public List<ClusterViews> separateViews() {
    return parts.separateViews();
  }

  @Override
  public IntToDoubleFunction scorer(Factors factors) {
    int[] votes = new int[factors.arcs().count() + 1];
    for (Voter voter : voters) {
      Heads tree = voter.parse(factors.hashed());
      for (int word = 1; word <= tree.size(); word++) {
        if (factors.arcs().indexOf(tree.head(word), word) >= 0) {
          votes[factors.ofArc(tree.head(word), word)]++;
        }
      }
    }
    IntToDoubleFunction own = parts.scorer(factors);
    return factor ->
        own.applyAsDouble(factor) + (factor < votes.length ? weight * votes[factor] : 0);
  }
}

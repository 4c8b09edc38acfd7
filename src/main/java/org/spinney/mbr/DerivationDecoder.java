package org.spinney.mbr;

import java.util.List;
import java.util.function.Function;
import org.spinney.eval.AttachmentLoss;
import org.spinney.eval.DerivationLoss;
import org.spinney.eval.Forecast;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Derivation;
import org.spinney.syntax.Loss;

/**
 * Minimum Bayes risk for derivations. Not every dependency tree has a derivation, so it always
 * chooses from the list.
 */
public record DerivationDecoder() implements Decoder<Derivation> {
  private static final DependencyDecoder ARCS = new DependencyDecoder(AttachmentLoss.MIXED, false);

  @Override
  public Loss<Derivation> loss() {
    return DerivationLoss.INSTANCE;
  }

  @Override
  public Derivation predict(List<Derivation> trees, double[] probabilities) {
    return new Decision<>(trees, probabilities, loss().risks(trees, probabilities)).best();
  }

  @Override
  public Function<Derivation, double[]> headShares(Decision<Derivation> decision) {
    return ARCS.headShares(arcs(decision)).compose(Derivation::dependencies);
  }

  @Override
  public List<Forecast> forecasts(Decision<Derivation> decision, Derivation gold) {
    return ARCS.forecasts(arcs(decision), gold.dependencies());
  }

  private static Decision<DependencyTree> arcs(Decision<Derivation> decision) {
    return new Decision<>(
        decision.trees().stream().map(Derivation::dependencies).toList(),
        decision.probabilities(),
        decision.risks());
  }
}

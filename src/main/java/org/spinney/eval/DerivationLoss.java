package org.spinney.eval;

import java.util.List;
import org.spinney.syntax.Derivation;
import org.spinney.syntax.Loss;

/**
 * The loss of a derivation is that of its dependencies: half for a wrong head, and half for a wrong
 * head or operation.
 */
public enum DerivationLoss implements Loss<Derivation> {
  INSTANCE;

  @Override
  public double between(Derivation right, Derivation chosen) {
    return AttachmentLoss.MIXED.between(right.dependencies(), chosen.dependencies());
  }

  @Override
  public double[] risks(List<Derivation> trees, double[] probabilities) {
    return AttachmentLoss.MIXED.risks(
        trees.stream().map(Derivation::dependencies).toList(), probabilities);
  }
}

package org.spinney.assembly.trees;

import java.util.List;
import java.util.stream.IntStream;
import org.spinney.eval.DerivationLoss;
import org.spinney.format.SpineNotation;
import org.spinney.learn.SharedParts;
import org.spinney.rerank.TreeKind;
import org.spinney.store.ModelOutput;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Derivation;
import org.spinney.syntax.Loss;
import org.spinney.syntax.Sentence;

/** LTAG-spinal derivations, as a reranker sees them: dependency trees whose labels have spines. */
public record Derivations() implements TreeKind<Derivation> {
  static final String NAME = "derivations";

  private static final Dependencies PLAIN = new Dependencies(null);

  private static DependencyTree withSpines(Derivation derivation) {
    DependencyTree tree = derivation.dependencies();
    return new DependencyTree(
        tree.heads(),
        IntStream.range(0, tree.size())
            .mapToObj(
                word ->
                    tree.label(word + 1)
                        + derivation.trees().get(word).level()
                        + SpineNotation.format(derivation, word))
            .toList());
  }

  @Override
  public Class<Derivation> type() {
    return Derivation.class;
  }

  @Override
  public Loss<Derivation> loss() {
    return DerivationLoss.INSTANCE;
  }

  @Override
  public void describe(Sentence sentence, List<Derivation> trees, SharedParts parts) {
    PLAIN.describe(sentence, trees.stream().map(Derivations::withSpines).toList(), parts);
  }

  @Override
  public void describeGradient(Sentence sentence, List<Derivation> trees, SharedParts parts) {
    throw new IllegalArgumentException(
        "a perceptron's derivations have no probability to take the gradient of");
  }

  @Override
  public ConstituentTree asRules(Sentence sentence, Derivation tree) {
    return PLAIN.asRules(sentence, withSpines(tree));
  }

  @Override
  public TreeKind<Derivation> withoutGradient() {
    return this;
  }

  @Override
  public void write(ModelOutput out) {
    out.writeString(NAME);
  }
}

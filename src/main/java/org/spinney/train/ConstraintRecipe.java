package org.spinney.train;

import java.util.List;
import org.spinney.constraint.ConstraintLearner;
import org.spinney.constraint.TreeConstraints;
import org.spinney.store.ModelKind;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Parsed;

/** How the constraints on dependency trees are learned. */
final class ConstraintRecipe {
  private ConstraintRecipe() {}

  static Recipe<TreeConstraints> create() {
    return new Recipe<>(TreeConstraints.KIND, ModelKind.DEFAULT_VARIANT, ConstraintRecipe::train);
  }

  private static Trained<TreeConstraints> train(TrainingData data) {
    List<Parsed<DependencyTree>> trees = TrainingData.parsed(data.treebank());
    TreeConstraints base = data.sources().base(TreeConstraints.KIND, ModelKind.DEFAULT_VARIANT);
    TreeConstraints constraints =
        base == null ? ConstraintLearner.learn(trees) : base.relaxedFor(trees);
    return data.describe(constraints)
        .with("labels taken once", String.join(" ", constraints.uniqueLabels()))
        .with("punctuation tags", String.join(" ", constraints.punctuationTags()));
  }
}

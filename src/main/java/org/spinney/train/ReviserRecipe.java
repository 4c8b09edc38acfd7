package org.spinney.train;

import org.spinney.tag.ReviserModel;

/** How the rules that revise tags are learned. */
final class ReviserRecipe {
  private ReviserRecipe() {}

  /** A few hundred sentences teach fewer rules than a base has, so those of a base are kept. */
  static Recipe<ReviserModel> create(String variant) {
    return new Recipe<ReviserModel>(
            ReviserModel.KIND,
            variant,
            data ->
                data.describe(
                    ReviserModel.train(TrainingData.parsed(data.treebank()), data.training())))
        .inheritedIf(data -> true);
  }
}

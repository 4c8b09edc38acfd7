package org.spinney.train;

import java.util.List;
import org.spinney.enhance.Enhanced;
import org.spinney.enhance.EnhancerModel;
import org.spinney.enhance.EnhancerTrainer;
import org.spinney.eval.Metric;
import org.spinney.eval.UdScores;
import org.spinney.format.ConllSentence;
import org.spinney.format.Deps;
import org.spinney.store.ModelKind;

/** How the enhancer is trained. */
final class EnhancerRecipe {
  private EnhancerRecipe() {}

  static Recipe<EnhancerModel> create() {
    return new Recipe<>(EnhancerModel.KIND, ModelKind.DEFAULT_VARIANT, EnhancerRecipe::train)
        .inheritedIf(data -> true);
  }

  /** Tells whether a treebank has any enhanced graph. */
  static boolean hasGraphs(Treebank treebank) {
    return treebank.sentences().stream().anyMatch(EnhancerRecipe::hasGraph);
  }

  private static boolean hasGraph(ConllSentence sentence) {
    return GuessedArcs.gaps(sentence).isEmpty()
        && sentence.words().stream().allMatch(word -> word.deps().indexOf(':') > 0);
  }

  private static Trained<EnhancerModel> train(TrainingData data) {
    EnhancerModel model =
        EnhancerTrainer.train(
            data.treebank().stream()
                .filter(EnhancerRecipe::hasGraph)
                .map(gold -> new Enhanced(gold.sentence(), gold.tree(), Deps.graph(gold)))
                .toList(),
            data.training());
    List<ConllSentence> dev = data.dev().stream().filter(EnhancerRecipe::hasGraph).toList();
    if (dev.isEmpty()) {
      data.training().report("enhancer", () -> "");
      return data.describe(model);
    }
    String scores =
        UdScores.of(
                dev,
                dev.stream()
                    .map(gold -> Deps.write(gold, model.enhance(gold.sentence(), gold.tree())))
                    .toList())
            .summary(Metric.ELAS, Metric.EULAS);
    data.training().report("enhancer, from gold trees", () -> scores);
    return data.describe(model).with("dev, from gold trees", scores);
  }
}

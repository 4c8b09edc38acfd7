package org.spinney.mst;

import java.util.List;
import org.spinney.learn.QuantizedWeights;
import org.spinney.learn.SharedParts;
import org.spinney.mst.features.ArcFeatures;
import org.spinney.mst.features.ClusterViews;
import org.spinney.mst.features.CoarseHeads;
import org.spinney.mst.features.HashedSentence;
import org.spinney.mst.features.Templates;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Sentence;

/**
 * The gradient of a tree's log probability under the parent-prediction model, for the data-defined
 * kernels. It is the features of the tree's arcs, less their expectation. The expectation is the
 * same for all trees of a sentence and so changes no ranking, and it is left out.
 *
 * @param coarse the pruner, on whose guesses some of the features depend
 */
public record ArcGradient(QuantizedWeights coarse, Templates templates) implements Storable {

  /** Describes each of a sentence's trees. */
  public void describe(Sentence sentence, List<DependencyTree> trees, SharedParts parts) {
    HashedSentence hashed = new HashedSentence(sentence, ClusterViews.NONE);
    ArcFeatures arcs =
        new ArcFeatures(
            hashed,
            new CoarseHeads(hashed, new HeadPruner(hashed, coarse)::bestHead),
            templates,
            parts.features());
    for (DependencyTree tree : trees) {
      parts.startTree();
      for (int word = 1; word <= tree.size(); word++) {
        if (parts.use(SharedParts.key(0, tree.head(word), word))) {
          arcs.add(tree.head(word), word);
          parts.features().endPart();
        }
      }
    }
  }

  public static ArcGradient read(ModelInput in) {
    return new ArcGradient(QuantizedWeights.read(in), FirstOrderModel.readTemplates(in));
  }

  @Override
  public void write(ModelOutput out) {
    coarse.write(out);
    out.writeString(templates.name());
  }
}

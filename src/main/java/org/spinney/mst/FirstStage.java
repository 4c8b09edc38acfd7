package org.spinney.mst;

import java.util.List;
import org.spinney.decode.ParseOptions;
import org.spinney.decode.Pruning;
import org.spinney.decode.Tuning;
import org.spinney.graph.ArcScores;
import org.spinney.graph.GivenArcs;
import org.spinney.graph.RootRule;
import org.spinney.mst.features.ClusterViews;
import org.spinney.mst.features.HashedSentence;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;
import org.spinney.syntax.Arc;
import org.spinney.syntax.Sentence;

/**
 * The first-order parser, which is a parser of its own or the pruner and labeler of a later model.
 */
record FirstStage(FirstOrderModel arcs, Labeler labeler, RootRule rootRule, ClusterViews views)
    implements Storable {
  HashedSentence hashed(Sentence sentence) {
    return new HashedSentence(sentence, views);
  }

  /** Returns what this stage makes of a sentence from which a later one is to learn. */
  Guide guide(Sentence sentence, List<Arc> kept) {
    HashedSentence hashed = hashed(sentence);
    GivenArcs given = GivenArcs.of(kept, sentence.size());
    ArcScores scores =
        arcs.score(hashed, given, ParseOptions.DEFAULT.bagging(), Tuning.DEFAULT_SCALE);
    return Guide.of(
        scores,
        given.constrain(scores, rootRule),
        new SentenceLabeler(labeler, hashed),
        Pruning.IN_TRAINING);
  }

  static FirstStage read(ModelInput in) {
    return new FirstStage(
        FirstOrderModel.read(in),
        Labeler.read(in),
        in.readBoolean() ? RootRule.SINGLE : RootRule.MULTIPLE,
        ClusterViews.read(in));
  }

  /** Writes the arc model, the labeler, whether trees have one root, and the cluster views. */
  @Override
  public void write(ModelOutput out) {
    arcs.write(out);
    labeler.write(out);
    out.writeBoolean(rootRule == RootRule.SINGLE);
    views.write(out);
  }
}

package org.spinney.mst;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import org.spinney.decode.Bagging;
import org.spinney.graph.ArcScores;
import org.spinney.graph.GivenArcs;
import org.spinney.learn.Features;
import org.spinney.learn.QuantizedWeights;
import org.spinney.learn.Scores;
import org.spinney.mst.features.ArcFeatures;
import org.spinney.mst.features.CoarseHeads;
import org.spinney.mst.features.HashedSentence;
import org.spinney.mst.features.Templates;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;

/**
 * Hall's parent-prediction model (2007, section 4.1): for each word, a distribution over its heads.
 *
 * <p>Coarse features rank all heads, and the full features decide among the best few. The others
 * keep their coarse score, so every arc stays possible and a tree always exists. Under {@link
 * Templates#INCREMENTAL} a word's distribution depends on the best heads of those before it, but on
 * no tree that is decoded afterwards.
 *
 * @param bags the weights of the full features, from each share of the data (section 4.2)
 */
record FirstOrderModel(
    QuantizedWeights coarse, List<QuantizedWeights> bags, Templates templates, Beam beam)
    implements Storable {

  /** How much less a pruned head scores than the coarse model says. */
  private static final double PRUNING_PENALTY = 1;

  /**
   * Returns the log probability of every arc, with the weights multiplied by a scale. Features that
   * look at other words' heads see the given ones in place of guesses.
   */
  ArcScores score(HashedSentence hashed, GivenArcs given, Bagging bagging, double scale) {
    ArcScores scores = new ArcScores(hashed.size());
    HeadPruner pruner = new HeadPruner(hashed, coarse);
    Features features = new Features(512);
    CoarseHeads guesses =
        new CoarseHeads(hashed, word -> given.headOr(word, pruner.bestHead(word)));
    ArcFeatures arcFeatures = new ArcFeatures(hashed, guesses, templates, features);
    for (int dependent = 1; dependent <= hashed.size(); dependent++) {
      for (int head = 0; head <= hashed.size(); head++) {
        scores.set(head, dependent, pruner.score(head, dependent) - PRUNING_PENALTY);
      }
      IntList heads = candidates(dependent, pruner, arcFeatures);
      double[] logProbabilities = {0};
      if (heads.size() > 1) {
        arcFeatures.describeHeads(heads, dependent);
        logProbabilities = combine(features, bagging, scale);
      }
      for (int i = 0; i < heads.size(); i++) {
        scores.set(heads.getInt(i), dependent, logProbabilities[i]);
      }
      int best = heads.getInt(Scores.argMax(logProbabilities));
      arcFeatures.choose(given.headOr(dependent, best), dependent);
    }
    return scores;
  }

  /** A head that does not fit the earlier words' is seldom right, and gets half the beam. */
  private IntList candidates(int dependent, HeadPruner pruner, ArcFeatures arcFeatures) {
    IntList heads = pruner.survivors(dependent, beam);
    heads.removeIf(
        (int head) ->
            pruner.score(head, dependent) < -beam.width() / 2
                && !arcFeatures.fitsHistory(head, dependent));
    return heads;
  }

  private double[] combine(Features heads, Bagging bagging, double scale) {
    if (bags.size() == 1) {
      return Scores.logSoftmax(Scores.scaled(heads.scores(bags.get(0)), scale));
    }
    List<double[]> byBag =
        bags.stream()
            .map(bag -> Scores.logSoftmax(Scores.scaled(heads.scores(bag), scale)))
            .toList();
    double[] combined = new double[heads.parts()];
    Arrays.setAll(
        combined, head -> bagging.combine(byBag.stream().mapToDouble(bag -> bag[head]).toArray()));
    return combined;
  }

  static FirstOrderModel read(ModelInput in) {
    return new FirstOrderModel(
        QuantizedWeights.read(in),
        in.readAll(QuantizedWeights::read),
        readTemplates(in),
        Beam.read(in));
  }

  /**
   * A file of format version 1 does not name its templates, since there were only the full ones.
   */
  static Templates readTemplates(ModelInput in) {
    return in.version() < 2 ? Templates.FULL : Templates.valueOf(in.readString());
  }

  @Override
  public void write(ModelOutput out) {
    coarse.write(out);
    out.writeAll(bags);
    out.writeString(templates.name());
    beam.write(out);
  }
}

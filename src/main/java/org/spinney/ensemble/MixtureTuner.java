package org.spinney.ensemble;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.spinney.decode.ArcFactoredSentence;
import org.spinney.decode.Decoding;
import org.spinney.decode.DependencyParser;
import org.spinney.decode.Rescorer;
import org.spinney.decode.Tuning;
import org.spinney.eval.AttachmentScores;
import org.spinney.learn.LineSearch;
import org.spinney.learn.Training;
import org.spinney.store.Lineup;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Parsed;
import org.spinney.syntax.Sentence;

/**
 * Tunes the weights of a {@link Mixture} on dev data.
 *
 * @param network scores a dev sentence, whose tags it predicts anew
 * @param members scores the sentence with those tags
 * @param lineup the names of the members
 */
public record MixtureTuner(
    Function<Sentence, ArcFactoredSentence> network,
    Function<Sentence, Rescorer> members,
    Lineup lineup) {
  /** The weights of the members that are tried, where the network's is 1. */
  private static final List<Float> WEIGHTS =
      List.of(0f, 0.15f, 0.3f, 0.45f, 0.65f, 1f, 1.5f, 2.2f, 3.3f);

  /**
   * This and the two weights serve a treebank that has no dev data. The search starts from it too.
   */
  private static final Tuning DEFAULT_TUNING = new Tuning(true, 0.4f);

  private static final float DEFAULT_PART_WEIGHT = 0.65f;
  private static final float DEFAULT_LABEL_WEIGHT = 0.45f;

  /** Finds the weight of the members' parts, then that of their labels, and then the tuning. */
  public Mixture tune(List<Parsed<DependencyTree>> dev, Training training) {
    if (dev.isEmpty()) {
      return new Mixture(DEFAULT_TUNING, DEFAULT_PART_WEIGHT, DEFAULT_LABEL_WEIGHT, lineup);
    }
    float parts =
        best(weight -> Tuning.squaredError(parser(DEFAULT_TUNING, weight, 0), dev), training);
    float labels =
        best(
            weight ->
                -AttachmentScores.of(dev, parser(DEFAULT_TUNING, parts, weight)::parse).labelled(),
            training);
    Tuning tuning =
        Tuning.fit(
            tried -> parser(tried, parts, labels),
            true,
            LineSearch::bestScaleNearOne,
            dev,
            training);
    return new Mixture(tuning, parts, labels, lineup);
  }

  private static float best(ToDoubleFunction<Float> cost, Training training) {
    List<Double> costs =
        training.inParallel(WEIGHTS.size(), i -> cost.applyAsDouble(WEIGHTS.get(i)));
    return WEIGHTS.get(costs.indexOf(Collections.min(costs)));
  }

  private DependencyParser parser(Tuning tuning, float partWeight, float labelWeight) {
    Mixture mixture = new Mixture(tuning, partWeight, labelWeight, lineup);
    return (sentence, arcs, options) -> {
      ArcFactoredSentence alone = network.apply(sentence);
      return Decoding.parse(mixture.mix(alone, members.apply(alone.sentence())), arcs, options);
    };
  }
}

package org.spinney.mbr;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.spinney.options.Choices;
import org.spinney.syntax.DependencyTree;

/**
 * Orders a list by expected loss, and gives each tree's heads their calibrated probabilities.
 *
 * @param estimator where probabilities come from, or null for what suits the list's last stage
 * @param scale the factor on the scores, or null for the one that was tuned on dev data
 */
public record Selector(
    MbrModel model, Mode mode, @Nullable Estimator estimator, @Nullable Float scale) {

  /**
   * Returns a list in order of risk, with the predicted tree if that is new.
   *
   * @param predictedTags whether the parser read the tags of Spinney's tagger
   */
  public <T> Ranking<T> select(Ranking<T> ranking, Decoder<T> decoder, boolean predictedTags) {
    Evidence evidence = ranking.evidence();
    Estimator chosen = estimator == null ? evidence.defaultEstimator() : estimator;
    if (!evidence.supports(chosen)) {
      throw new IllegalArgumentException(
          "probabilities="
              + Choices.name(chosen)
              + " needs a Reranker first"
              + (chosen == Estimator.VOTES ? ", trained as a voted perceptron" : ""));
    }
    MbrModel.Tuning tuning = model.tuning(chosen);
    Decision<T> decision =
        decoder.decide(
            ranking.trees().trees(),
            chosen.probabilities(evidence, scale == null ? tuning.scale() : scale),
            mode);
    return ranking.after(
        decision, confidence(ranking, decoder.headShares(decision), tuning, predictedTags));
  }

  private static <T> Function<T, double[]> confidence(
      Ranking<T> ranking,
      Function<T, double[]> shares,
      MbrModel.Tuning tuning,
      boolean predictedTags) {
    boolean hasMarginals = !ranking.best().headProbabilities().isEmpty();
    if (hasMarginals && ranking.entries().size() == 1) {
      // A list of one says nothing of its arcs, so what the parser said of them stands.
      return tree -> ranking.best().headProbabilities().toDoubleArray();
    }
    HeadTrust trust = tuning.trust();
    if (hasMarginals && trust != null && ranking.best().tree() instanceof DependencyTree) {
      List<T> trees = ranking.trees().trees();
      List<double[]> marginals =
          ranking.entries().stream()
              .map(entry -> entry.headProbabilities().toDoubleArray())
              .toList();
      return tree ->
          trust.probabilities(
              HeadTrust.Signs.of(
                  (DependencyTree) tree, shares.apply(tree), trees, marginals, predictedTags));
    }
    Calibration calibration = predictedTags ? tuning.ofPredictedTags() : tuning.ofGivenTags();
    return shares.andThen(own -> Arrays.stream(own).map(calibration::apply).toArray());
  }
}

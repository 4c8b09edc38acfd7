package org.spinney.mbr;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.spinney.options.Choices;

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
    Calibration calibration = predictedTags ? tuning.ofPredictedTags() : tuning.ofGivenTags();
    // A list of one says nothing of its arcs, so what the parser said of them stands.
    Function<T, double[]> confidence =
        ranking.entries().size() == 1 && !ranking.best().headProbabilities().isEmpty()
            ? tree -> ranking.best().headProbabilities().toDoubleArray()
            : decoder
                .headShares(decision)
                .andThen(shares -> Arrays.stream(shares).map(calibration::apply).toArray());
    return ranking.after(decision, confidence);
  }
}

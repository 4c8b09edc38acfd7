package org.spinney.mbr;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spinney.eval.Forecast;
import org.spinney.learn.LineSearch;
import org.spinney.rerank.Example;
import org.spinney.rerank.RerankerModel;

/** Tunes an {@link MbrModel} on dev lists. */
public final class MbrTrainer<T> {
  private final List<Example<T>> dev;
  private final List<Evidence> evidence;
  private final Decoder<T> decoder;

  /** Takes the dev lists, and the reranker that will come before the selector if there is one. */
  public MbrTrainer(List<Example<T>> dev, @Nullable RerankerModel<T> reranker, Decoder<T> decoder) {
    this.dev = dev;
    this.decoder = decoder;
    this.evidence =
        dev.stream()
            .map(
                example ->
                    new Evidence(
                        example.list().scores(),
                        reranker == null
                            ? null
                            : reranker.judge(example.sentence(), example.list())))
            .toList();
  }

  /**
   * Finds each estimator's scale, and calibrates the arcs of the trees that a mode then chooses.
   */
  public MbrModel train(Mode mode) {
    List<MbrModel.Tuning> tunings = new ArrayList<>();
    for (Estimator estimator : Estimator.values()) {
      if (evidence.stream().allMatch(known -> known.supports(estimator))) {
        double scale = bestScale(estimator);
        tunings.add(
            new MbrModel.Tuning(
                estimator,
                (float) scale,
                Calibration.fit(forecasts(decide(estimator, scale, mode)))));
      }
    }
    return new MbrModel(tunings);
  }

  /**
   * Returns the scale at which reranking loses least. Prediction follows it closely, and is slower.
   */
  public double bestScale(Estimator estimator) {
    return estimator == Estimator.VOTES
        ? 1
        : LineSearch.bestScale(scale -> totalLoss(decide(estimator, scale, Mode.RERANK)));
  }

  /** Returns the decision on each dev list. */
  public List<Decision<T>> decide(Estimator estimator, double scale, Mode mode) {
    return IntStream.range(0, dev.size())
        .mapToObj(
            i ->
                decoder.decide(
                    dev.get(i).list().trees(),
                    estimator.probabilities(evidence.get(i), scale),
                    mode))
        .toList();
  }

  private double totalLoss(List<Decision<T>> decisions) {
    return IntStream.range(0, dev.size())
        .mapToDouble(
            i ->
                dev.get(i).sentence().size()
                    * decoder.loss().between(dev.get(i).gold(), decisions.get(i).best()))
        .sum();
  }

  private List<Forecast> forecasts(List<Decision<T>> decisions) {
    return IntStream.range(0, dev.size())
        .boxed()
        .flatMap(i -> decoder.forecasts(decisions.get(i), dev.get(i).gold()).stream())
        .toList();
  }
}

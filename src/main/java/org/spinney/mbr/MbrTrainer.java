package org.spinney.mbr;

import java.util.ArrayList;
import org.spinney.rerank.Example;
import org.spinney.eval.Forecast;
import java.util.stream.IntStream;
import org.spinney.learn.LineSearch;
import java.util.List;
import org.jspecify.annotations.Nullable;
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
    this.evidence = dev.stream().map(example -> new Evidence(example.list().scores(), reranker == null ? null : reranker.judge(example.sentence(), example.list()))).toList();
  }

  /** Finds each estimator's scale, as that at which decoding in a mode loses least. */
  public MbrModel train(Mode mode) {
    List<MbrModel.Tuning> tunings = new ArrayList<>();
    for (Estimator estimator : Estimator.values()) {
      if (evidence.stream().allMatch(known -> known.supports(estimator))) {
        double scale = estimator == Estimator.VOTES ? 1 : LineSearch.bestScale(candidate -> totalLoss(decide(estimator, candidate, mode)));
        tunings.add(new MbrModel.Tuning(estimator, (float) scale, Calibration.fit(forecasts(decide(estimator, scale, mode)))));
      }
    }
    return new MbrModel(tunings);
  }

  /** Returns the decision on each dev list. */
  public List<Decision<T>> decide(Estimator estimator, double scale, Mode mode) {
    return IntStream.range(0, dev.size()).mapToObj(i -> decoder.decide(dev.get(i).list().trees(), estimator.probabilities(evidence.get(i), scale), mode)).toList();
  }

  private double totalLoss(List<Decision<T>> decisions) {
    return IntStream.range(0, dev.size()).mapToDouble(i -> dev.get(i).sentence().size() * decoder.loss().between(dev.get(i).gold(), decisions.get(i).best())).sum();
  }

  private List<Forecast> forecasts(List<Decision<T>> decisions) {
    List<Forecast> forecasts = new ArrayList<>();
    for (int i = 0; i < dev.size(); i++) {
      T best = decisions.get(i).best();
      double[] shares = decoder.headShares(decisions.get(i)).apply(best);
      for (int word = 1; word <= shares.length; word++) {
        forecasts.add(new Forecast(shares[word - 1], decoder.agree(best, dev.get(i).gold(), word)));
      }
    }
    return forecasts;
  }
}

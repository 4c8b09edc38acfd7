package org.spinney.mbr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spinney.decode.Example;
import org.spinney.decode.RerankerScores;
import org.spinney.learn.LineSearch;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.KBest;
import org.spinney.syntax.Sentence;

/** Tunes an {@link MbrModel} on dev lists. */
public final class MbrTrainer<T> {
  /** Fewer dev words hold too few wrong heads to fit a regression to. */
  private static final int MIN_TRUST_WORDS = 2000;

  private final List<Example<T>> dev;
  private final List<Evidence> evidence;
  private final Decoder<T> decoder;

  /**
   * Takes the dev lists, and what scores them as the reranker before the selector will, if there is
   * one.
   */
  public MbrTrainer(
      List<Example<T>> dev,
      @Nullable BiFunction<Sentence, KBest<T>, RerankerScores> reranker,
      Decoder<T> decoder) {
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
                            : reranker.apply(example.sentence(), example.list())))
            .toList();
  }

  /**
   * Finds each estimator's scale, and calibrates the arcs of the trees that a mode then chooses.
   */
  public MbrModel train(Mode mode) {
    List<MbrModel.Tuning> tunings = new ArrayList<>();
    for (Estimator estimator : Estimator.values()) {
      if (evidence.stream().allMatch(known -> known.supports(estimator))) {
        double scale = bestScale(estimator, mode);
        List<Decision<T>> decisions = decide(estimator, scale, mode);
        tunings.add(
            new MbrModel.Tuning(
                estimator,
                (float) scale,
                calibrate(decisions, dev.stream().anyMatch(Example::goldTags)),
                calibrate(decisions, false),
                trust(decisions)));
      }
    }
    return new MbrModel(tunings);
  }

  /**
   * Returns the scale at which a mode loses least, within a factor of three of the one that makes
   * the best candidates most probable. Beyond that, dev noise may favour a scale so large that the
   * probabilities say nothing.
   */
  public double bestScale(Estimator estimator, Mode mode) {
    if (estimator == Estimator.VOTES) {
      return 1;
    }
    List<int[]> oracles = dev.stream().map(this::oracles).toList();
    double likeliest = LineSearch.bestScale(scale -> surprise(estimator, scale, oracles));
    Map<Double, Double> losses = new LinkedHashMap<>();
    IntStream.of(0, 1, -1, 2, -2, 3, -3)
        .mapToDouble(step -> likeliest * Math.pow(2, step / 2.0))
        .forEach(scale -> losses.put(scale, totalLoss(decide(estimator, scale, mode))));
    return Collections.min(losses.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** Returns the indexes of a list's candidates of least loss. */
  private int[] oracles(Example<T> example) {
    double[] losses =
        example.list().trees().stream()
            .mapToDouble(tree -> decoder.loss().between(example.gold(), tree))
            .toArray();
    double least = Arrays.stream(losses).min().orElseThrow();
    return IntStream.range(0, losses.length).filter(i -> losses[i] == least).toArray();
  }

  private double surprise(Estimator estimator, double scale, List<int[]> oracles) {
    double surprise = 0;
    for (int i = 0; i < dev.size(); i++) {
      double[] probabilities = estimator.probabilities(evidence.get(i), scale);
      surprise -=
          Math.log(
              Arrays.stream(oracles.get(i)).mapToDouble(oracle -> probabilities[oracle]).sum()
                  + Double.MIN_NORMAL);
    }
    return surprise;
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

  private @Nullable HeadTrust trust(List<Decision<T>> decisions) {
    List<HeadTrust.Signs> chosen = new ArrayList<>();
    List<DependencyTree> right = new ArrayList<>();
    for (int i = 0; i < dev.size(); i++) {
      Example<T> example = dev.get(i);
      T best = decisions.get(i).best();
      if (!example.headProbabilities().isEmpty()
          && best instanceof DependencyTree tree
          && example.gold() instanceof DependencyTree gold) {
        chosen.add(
            HeadTrust.Signs.of(
                tree,
                decoder.headShares(decisions.get(i)).apply(best),
                example.list().trees(),
                example.headProbabilities(),
                !example.goldTags()));
        right.add(gold);
      }
    }
    return right.stream().mapToInt(DependencyTree::size).sum() < MIN_TRUST_WORDS
        ? null
        : HeadTrust.fit(chosen, right);
  }

  private Calibration calibrate(List<Decision<T>> decisions, boolean goldTags) {
    return Calibration.fit(
        IntStream.range(0, dev.size())
            .filter(i -> dev.get(i).goldTags() == goldTags)
            .boxed()
            .flatMap(i -> decoder.forecasts(decisions.get(i), dev.get(i).gold()).stream())
            .toList());
  }
}

package org.spinney.rerank;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spinney.learn.LineSearch;
import org.spinney.learn.Scores;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;

/**
 * How much each of the judges' dense scores adds to a reranker's own. A judge has seen the training
 * sentences, and would be trusted too much there, so the weights are fitted to dev lists.
 */
record JudgeWeights(List<Float> weights) implements Storable {
  static final JudgeWeights NONE = new JudgeWeights(List.of());

  private static final int ROUNDS = 4;

  /**
   * A dev list.
   *
   * @param scores the reranker's own, and then the dense ones
   */
  record Judged(List<double[]> scores, double[] losses) {}

  /** Makes the candidates of least loss most probable, by one weight after another. */
  static JudgeWeights fit(List<Judged> lists) {
    double[] fitted = new double[lists.get(0).scores().size()];
    for (int step = 0; step < ROUNDS * fitted.length; step++) {
      int index = step % fitted.length;
      fitted[index] =
          LineSearch.bestScale(
              weight -> {
                double[] tried = fitted.clone();
                tried[index] = weight;
                return lists.stream().mapToDouble(list -> surprise(list, tried)).sum();
              });
    }
    return new JudgeWeights(
        Arrays.stream(fitted).skip(1).mapToObj(weight -> (float) (weight / fitted[0])).toList());
  }

  private static double surprise(Judged list, double[] weights) {
    double[] losses = list.losses();
    double least = Arrays.stream(losses).min().orElseThrow();
    double[] sums = sum(new double[losses.length], list.scores(), i -> weights[i]);
    double[] best =
        IntStream.range(0, sums.length)
            .filter(i -> losses[i] == least)
            .mapToDouble(i -> sums[i])
            .toArray();
    return Scores.logSumExp(sums) - Scores.logSumExp(best);
  }

  /** Returns a reranker's scores with the dense ones added. */
  double[] add(double[] own, List<double[]> dense) {
    return sum(own, dense, weights::get);
  }

  private static double[] sum(double[] start, List<double[]> scores, IntToDoubleFunction weight) {
    double[] sums = start.clone();
    for (int score = 0; score < scores.size(); score++) {
      for (int i = 0; i < sums.length; i++) {
        sums[i] += weight.applyAsDouble(score) * scores.get(score)[i];
      }
    }
    return sums;
  }

  static JudgeWeights read(ModelInput in) {
    return new JudgeWeights(in.readAll(ModelInput::readFloat));
  }

  @Override
  public void write(ModelOutput out) {
    out.writeInt(weights.size());
    weights.forEach(out::writeFloat);
  }
}

package org.spinney.rerank;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.spinney.learn.Scores;

class JudgeWeightsTest {
  @Test
  void findsTheWeightsByWhichTheBestCandidatesWereDrawn() {
    Random random = new Random(1);
    List<JudgeWeights.Judged> lists = new ArrayList<>();
    for (int list = 0; list < 3000; list++) {
      List<double[]> scores =
          Stream.generate(() -> random.doubles(2, -2, 2).toArray()).limit(3).toList();
      double lead =
          0.5 * (scores.get(0)[0] - scores.get(0)[1]) + 1.5 * (scores.get(1)[0] - scores.get(1)[1]);
      lists.add(
          new JudgeWeights.Judged(
              scores,
              random.nextDouble() < Scores.sigmoid(lead)
                  ? new double[] {0, 1}
                  : new double[] {1, 0}));
    }

    List<Float> weights = JudgeWeights.fit(lists).weights();

    assertThat(weights.get(0)).isBetween(2.4f, 3.7f);
    assertThat(weights.get(1)).isLessThan(0.2f);
  }
}

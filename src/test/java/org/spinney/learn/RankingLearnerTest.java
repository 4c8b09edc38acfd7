package org.spinney.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RankingLearnerTest {
  private static final int BITS = 10;

  /** Alternatives with one feature each, and a memory that lasts. */
  private record Ranked(Features features, double[] losses, double[] memory)
      implements Alternatives {

    static Ranked of(double[] losses, int... hashes) {
      Features features = new Features();
      for (int hash : hashes) {
        features.add(hash);
        features.endPart();
      }
      return new Ranked(features, losses, new double[losses.length]);
    }

    @Override
    public double[] scores(Weights weights) {
      return features.scores(weights);
    }

    @Override
    public void addFeatures(double[] amounts, SparseVector sum) {
      features.addTo(sum, amounts);
    }
  }

  private static double[] scoresAfter(int visits, Learner learner, Ranked example) {
    IntStream.range(0, visits).forEach(visit -> learner.learn(example));
    return example.scores(learner.current());
  }

  private static double[] afterOneVisit(boolean ordinal, boolean uneven, boolean eachPair) {
    return scoresAfter(
        1,
        new PairwisePerceptron(
            BITS, new PairwisePerceptron.Settings(ordinal, uneven, eachPair, 0.5, 0)),
        Ranked.of(new double[] {0, 1, 2}, 1, 2, 3));
  }

  @Test
  void shensPerceptronsMakeTheUpdatesOfTheirAlgorithms() {
    assertThat(afterOneVisit(false, false, false)).containsExactly(2, -1, -1);
    assertThat(afterOneVisit(true, false, false)).containsExactly(2, 0, -2);
    assertThat(afterOneVisit(true, true, false))
        .containsExactly(
            new double[] {1 / 2.0 + 2 / 3.0, -1 / 2.0 + 1 / 6.0, -2 / 3.0 - 1 / 6.0}, within(1e-6));
    // After the first pair's update, the best already leads the third by more than the margin.
    assertThat(afterOneVisit(false, false, true)).containsExactly(1, -1, 0);
  }

  @Test
  void theLambdaTrickEndsTheUpdatesOnInseparableData() {
    Ranked twins = Ranked.of(new double[] {0, 1}, 1, 1);
    scoresAfter(
        20,
        new PairwisePerceptron(BITS, new PairwisePerceptron.Settings(false, false, false, 5, 1)),
        twins);
    assertThat(twins.memory()).containsExactly(3, -3);
  }

  /** The primal is w² + C × loss × (1 − 2w) for the weights w and −w, as long as there is slack. */
  @ParameterizedTest
  @CsvSource({"0.1,1,0.1", "0.1,3,0.3", "10,3,0.5"})
  void theSvmReachesTheOptimumWithRescaledSlack(double budget, double loss, double weight) {
    assertThat(
            scoresAfter(
                5, new StructuralSvm(BITS, budget), Ranked.of(new double[] {0, loss}, 1, 2)))
        .containsExactly(new double[] {weight, -weight}, within(1e-6));
  }

  @Test
  void aVectorVotesForAsLongAsItSurvives() {
    Learner learner = new VotedPerceptron(BITS, 2);
    Ranked first = Ranked.of(new double[] {0, 1}, 1, 2);
    scoresAfter(6, learner, first);
    scoresAfter(2, learner, Ranked.of(new double[] {1, 0}, 1, 2));
    assertThat(learner.voters())
        .extracting(voter -> Scores.argMax(first.scores(voter)))
        .containsExactly(0, 0, 0, 1);
  }
}

package org.spinney.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The contract that every learner meets. */
class LearnerTest {
  private static final int BITS = 12;

  static Stream<Learner> learners() {
    return Stream.of(new MaxEnt(BITS, 0.3, 1), new Perceptron(BITS), new Mira(BITS, 3));
  }

  /**
   * The alternative with the highest of some random numbers is right; a second feature is noise.
   */
  private static Choice example(Random random) {
    List<Integer> numbers = new ArrayList<>(IntStream.range(0, 8).boxed().toList());
    Collections.shuffle(numbers, random);
    List<Integer> offered = numbers.subList(0, 4);
    Features features = new Features();
    for (int number : offered) {
      features.add(Hash.of(1, number));
      features.add(Hash.of(2, random.nextInt(5)));
      features.endPart();
    }
    return new Choice(features, offered.indexOf(Collections.max(offered)));
  }

  @ParameterizedTest
  @MethodSource("learners")
  void learnsASeparableProblem(Learner learner) {
    Random random = new Random(1);
    IntStream.range(0, 3000).forEach(i -> learner.learn(example(random)));
    Weights weights = learner.result().quantize();
    for (int i = 0; i < 200; i++) {
      Choice example = example(random);
      assertThat(Scores.argMax(example.scores(weights))).isEqualTo(example.correct());
    }
  }

  @Property(tries = 200, seed = "6")
  void miraMeetsEveryMarginWithOneTight(@ForAll long seed) {
    Choice example = example(new Random(seed));
    Learner mira = new Mira(BITS, 3);
    mira.learn(example);
    double[] scores = example.scores(mira.current());
    double least =
        IntStream.range(0, 4)
            .filter(i -> i != example.correct())
            .mapToDouble(i -> scores[example.correct()] - scores[i])
            .min()
            .orElseThrow();
    assertThat(least).isCloseTo(1, within(1e-4));
  }

  @Test
  void theResultIsTheMeanOfTheWeightsAfterEachExample() {
    Random random = new Random(2);
    Choice probe = example(random);
    Learner learner = new Perceptron(BITS);
    double sum = 0;
    for (int i = 0; i < 50; i++) {
      learner.learn(example(random));
      sum += probe.scores(learner.current())[0];
    }
    assertThat(probe.scores(learner.result())[0]).isCloseTo(sum / 50, within(1e-4));
  }

  @Test
  void maxEntLearnsTheFrequenciesOfAnAmbiguousChoice() {
    Features features = new Features();
    features.add(1);
    features.endPart();
    features.endPart();
    Learner learner = new MaxEnt(BITS, 0.3, 0);
    IntStream.range(0, 4000).forEach(i -> learner.learn(new Choice(features, i % 4 == 0 ? 1 : 0)));
    assertThat(Scores.softmax(features.scores(learner.result()))[0]).isCloseTo(0.75, within(0.01));
  }
}

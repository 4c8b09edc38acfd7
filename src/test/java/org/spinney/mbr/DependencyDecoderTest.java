package org.spinney.mbr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.spinney.decode.RerankerScores;
import org.spinney.eval.AttachmentLoss;
import org.spinney.eval.Forecast;
import org.spinney.graph.ArcScores;
import org.spinney.graph.BruteForce;
import org.spinney.graph.RootRule;
import org.spinney.learn.Scores;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Heads;

class DependencyDecoderTest {
  private static final DependencyDecoder DECODER =
      new DependencyDecoder(AttachmentLoss.LABELLED, false);

  private static DependencyTree tree(int... heads) {
    return new DependencyTree(
        Heads.of(heads), Arrays.stream(heads).mapToObj(head -> head == 0 ? "root" : "a").toList());
  }

  private static List<DependencyTree> labellings(Heads heads) {
    return IntStream.range(0, 1 << heads.size())
        .mapToObj(
            bits ->
                new DependencyTree(
                    heads,
                    IntStream.range(0, heads.size())
                        .mapToObj(
                            i -> heads.head(i + 1) == 0 ? "root" : (bits >> i & 1) == 0 ? "a" : "b")
                        .toList()))
        .distinct()
        .toList();
  }

  @Property(tries = 400, seed = "13")
  void predictEqualsBruteForce(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 4) int size,
      @ForAll AttachmentLoss loss,
      @ForAll boolean projective) {
    Random random = new Random(seed);
    ArcScores complete = new ArcScores(size);
    IntStream.range(0, (size + 1) * size)
        .forEach(arc -> complete.set(arc / size, 1 + arc % size, 0));
    List<DependencyTree> all =
        BruteForce.trees(complete, RootRule.SINGLE).stream()
            .filter(heads -> !projective || heads.isProjective())
            .flatMap(heads -> labellings(heads).stream())
            .toList();
    List<DependencyTree> list =
        random.ints(1 + random.nextInt(7), 0, all.size()).mapToObj(all::get).toList();
    double[] probabilities = Scores.softmax(random.doubles(list.size()).toArray());
    ToDoubleFunction<DependencyTree> risk =
        tree ->
            IntStream.range(0, list.size())
                .mapToDouble(i -> probabilities[i] * loss.between(list.get(i), tree))
                .sum();
    Decision<DependencyTree> decision =
        new DependencyDecoder(loss, projective).decide(list, probabilities, Mode.PREDICT);
    assertThat(all.contains(decision.best())).isTrue();
    assertThat(risk.applyAsDouble(decision.best()))
        .isCloseTo(all.stream().mapToDouble(risk).min().orElseThrow(), within(1e-6));
    assertThat(decision.risks())
        .containsExactly(decision.trees().stream().mapToDouble(risk).toArray(), within(1e-9));
  }

  @Test
  void aGroupOfSimilarTreesBeatsAMoreProbableOutlier() {
    List<DependencyTree> list =
        List.of(tree(2, 3, 4, 5, 0), tree(0, 1, 1, 1, 1), tree(0, 1, 2, 1, 1), tree(0, 1, 1, 1, 4));
    assertThat(DECODER.decide(list, new double[] {0.28, 0.24, 0.24, 0.24}, Mode.RERANK).best())
        .isEqualTo(list.get(1));
  }

  @Test
  void predictBuildsATreeThatIsInNoList() {
    List<DependencyTree> list =
        List.of(tree(0, 1, 2, 1, 1), tree(0, 1, 1, 3, 1), tree(0, 1, 1, 1, 4));
    Decision<DependencyTree> decision =
        DECODER.decide(list, new double[] {0.4, 0.3, 0.3}, Mode.PREDICT);
    assertThat(decision.best()).isEqualTo(tree(0, 1, 1, 1, 1));
    assertThat(decision.probabilities()).containsExactly(0.4, 0.3, 0.3, 0);
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void duplicatesAddUpTiesKeepTheirOrderAndOneTreeHasNoRisk(Mode mode) {
    assertThat(
            DECODER
                .decide(
                    List.of(tree(0, 1), tree(2, 0), tree(2, 0)), new double[] {0.4, 0.3, 0.3}, mode)
                .best())
        .isEqualTo(tree(2, 0));
    assertThat(
            DECODER.decide(List.of(tree(2, 0), tree(0, 1)), new double[] {0.5, 0.5}, mode).best())
        .isEqualTo(tree(2, 0));
    assertThat(DECODER.decide(List.of(tree(2, 0)), new double[] {1}, mode).risks())
        .containsExactly(0);
  }

  @ParameterizedTest
  @EnumSource(
      value = Estimator.class,
      names = {"BASE", "EXPONENTIAL", "SIGMOID"})
  void infiniteScoresGiveProperProbabilities(Estimator estimator) {
    double infinity = Double.POSITIVE_INFINITY;
    Function<double[], double[]> probabilities =
        scores ->
            estimator.probabilities(
                new Evidence(scores, new RerankerScores(scores, new double[3])), 2);
    assertThat(probabilities.apply(new double[] {infinity, 1, infinity}))
        .containsExactly(0.5, 0, 0.5);
    assertThat(probabilities.apply(new double[] {-infinity, -infinity, Double.NaN}))
        .containsExactly(0.5, 0.5, 0);
    assertThat(probabilities.apply(new double[] {-1e300, -infinity, -1e300}))
        .containsExactly(0.5, 0, 0.5);
  }

  @Test
  void calibrationLearnsHowFarSharesOverstate() {
    Random random = new Random(1);
    Calibration calibration =
        Calibration.fit(
            random
                .doubles(50_000)
                .mapToObj(share -> new Forecast(share, random.nextDouble() < 0.8 * share))
                .toList());
    for (double share = 0.05; share < 1; share += 0.1) {
      assertThat(calibration.apply(share)).isCloseTo(0.8 * share, within(0.05));
    }
  }
}

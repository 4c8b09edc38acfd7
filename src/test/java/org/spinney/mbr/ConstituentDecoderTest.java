package org.spinney.mbr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.spinney.Fixtures;
import org.spinney.RandomTrees;
import org.spinney.eval.BracketIndex;
import org.spinney.eval.BracketLoss;
import org.spinney.learn.Scores;
import org.spinney.syntax.Bracket;
import org.spinney.syntax.ConstituentTree;

class ConstituentDecoderTest {

  private static double f1(List<Bracket> a, List<Bracket> b) {
    List<Bracket> unmatched = new ArrayList<>(b);
    long shared = a.stream().filter(unmatched::remove).count();
    return a.isEmpty() && b.isEmpty() ? 1 : 2.0 * shared / (a.size() + b.size());
  }

  /** Tries every subset of the list's brackets in which none cross; no other bracket can gain. */
  private static double bestGain(
      List<Bracket> pool, int next, List<Bracket> chosen, ToDoubleFunction<List<Bracket>> gain) {
    if (next == pool.size()) {
      return gain.applyAsDouble(chosen);
    }
    double without = bestGain(pool, next + 1, chosen, gain);
    boolean fits = chosen.stream().noneMatch(pool.get(next)::crosses);
    return fits
        ? Math.max(
            without,
            bestGain(
                pool,
                next + 1,
                Stream.concat(chosen.stream(), Stream.of(pool.get(next))).toList(),
                gain))
        : without;
  }

  @Property(tries = 500, seed = "14", maxDiscardRatio = 20)
  void predictEqualsBruteForce(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 5) int words,
      @ForAll @IntRange(min = 2, max = 5) int size) {
    Random random = new Random(seed);
    List<ConstituentTree> list =
        Stream.generate(() -> RandomTrees.of(words, random)).limit(size).toList();
    double[] probabilities = Scores.softmax(random.doubles(size).toArray());
    BracketIndex index = new BracketIndex(list);
    Assume.that(index.size() <= 13);
    List<List<Bracket>> brackets = list.stream().map(ConstituentTree::brackets).toList();
    ToDoubleFunction<List<Bracket>> gain =
        chosen ->
            IntStream.range(0, size)
                .mapToDouble(i -> probabilities[i] * f1(chosen, brackets.get(i)))
                .sum();
    ConstituentTree predicted = ConstituentDecoder.INSTANCE.predict(list, probabilities);
    assertThat(predicted.tags()).isEqualTo(list.get(0).tags());
    assertThat(gain.applyAsDouble(predicted.brackets()))
        .isCloseTo(
            bestGain(
                IntStream.range(0, index.size()).mapToObj(index::bracket).toList(),
                0,
                List.of(),
                gain),
            within(1e-9));
    assertThat(BracketLoss.INSTANCE.risks(list, probabilities))
        .containsExactly(
            brackets.stream().mapToDouble(own -> 1 - gain.applyAsDouble(own)).toArray(),
            within(1e-9));
  }

  @Test
  void keepsTheOrderOfAUnaryChainWhateverItsWeights() throws IOException {
    List<ConstituentTree> list =
        Fixtures.trees("(SBAR (S (VP (V go) (R on)))) (S (VP (V go) (R on))) (VP (V go) (R on))");
    assertThat(ConstituentDecoder.INSTANCE.predict(list, new double[] {0.7, 0.2, 0.1}))
        .isEqualTo(list.get(0));
  }
}

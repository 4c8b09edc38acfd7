package org.spinney.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.spinney.learn.Progress;
import org.spinney.learn.Training;
import org.spinney.syntax.Sentence;

class HmmTest {
  @Property(tries = 50, seed = "1")
  void forwardBackwardAgreesWithEnumeration(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    HmmTables model = new HmmTables(new int[] {0, 1, 1, 2}, new int[] {1, 2, 3});
    for (int symbol = 0; symbol < 4; symbol++) {
      Arrays.setAll(model.emissions(symbol), unused -> random.nextDouble(0.1, 1));
      for (int next = 0; next < 4; next++) {
        Arrays.setAll(model.between(symbol, next), unused -> random.nextDouble(0.1, 1));
      }
    }
    int[] symbols = {0, random.nextInt(1, 4), random.nextInt(1, 4), random.nextInt(1, 4), 0};
    HmmTables wanted = model.zeros();
    double total = 0;
    for (int code = 0; code < 27; code++) {
      int[] states = {0, code % 3, code / 3 % 3, code / 9, 0};
      if (IntStream.range(0, 5).allMatch(at -> states[at] < model.emissions(symbols[at]).length)) {
        total += addPath(model, symbols, states, wanted);
      }
    }
    wanted.scale(1 / total);
    HmmTables counts = model.zeros();
    new ForwardBackward(model, symbols).count(counts);
    for (int at = 1; at < symbols.length; at++) {
      assertThat(counts.emissions(symbols[at]))
          .containsExactly(wanted.emissions(symbols[at]), within(1e-9));
      assertThat(counts.between(symbols[at - 1], symbols[at]))
          .containsExactly(wanted.between(symbols[at - 1], symbols[at]), within(1e-9));
    }
  }

  private static double addPath(HmmTables model, int[] symbols, int[] states, HmmTables counts) {
    IntUnaryOperator cell = at -> states[at - 1] * model.emissions(symbols[at]).length + states[at];
    double weight = 1;
    for (int at = 1; at < symbols.length; at++) {
      weight *=
          model.between(symbols[at - 1], symbols[at])[cell.applyAsInt(at)]
              * model.emissions(symbols[at])[states[at]];
    }
    for (int at = 1; at < symbols.length; at++) {
      counts.between(symbols[at - 1], symbols[at])[cell.applyAsInt(at)] += weight;
      counts.emissions(symbols[at])[states[at]] += weight;
    }
    return weight;
  }

  @Test
  void oneWordGetsTwoClustersInTwoContexts() {
    RawText text = new RawText();
    for (int i = 0; i < 200; i++) {
      text.add(List.of("the", "milk", "sours"));
      text.add(List.of("we", "milk", "cows"));
    }
    HmmClusters hmm =
        new HmmTrainer(
                text, BrownTrainer.train(text, new BrownTrainer.Options(5, 1), Progress.SILENT))
            .train(new Training(1, Progress.SILENT));
    Function<String, String> milk =
        words -> hmm.annotate(Sentence.of(words.split(" ")), "hmm").clusters().get("hmm").get(1);
    assertThat(milk.apply("the milk sours")).isNotEqualTo(milk.apply("we milk cows"));
    assertThat(milk.apply("the whey sours")).startsWith(ClusterModel.UNKNOWN);
  }
}

package org.spinney.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SignificanceTest {

  @Property(tries = 10, seed = "15")
  void approachesTheExactPermutationTest(@ForAll long seed) {
    Random random = new Random(seed);
    List<Count> first = random.ints(8, 0, 6).mapToObj(correct -> new Count(6, 5, correct)).toList();
    List<Count> second =
        random.ints(8, 1, 7).mapToObj(correct -> new Count(6, 7, correct)).toList();
    IntToDoubleFunction f1 =
        swaps ->
            Count.sum(
                    IntStream.range(0, 8)
                        .mapToObj(i -> ((swaps >> i & 1) == 0 ? first : second).get(i))
                        .toList())
                .f1();
    IntToDoubleFunction gap = swaps -> Math.abs(f1.applyAsDouble(swaps) - f1.applyAsDouble(~swaps));
    double exact =
        IntStream.range(0, 256)
                .filter(swaps -> gap.applyAsDouble(swaps) >= gap.applyAsDouble(0) - 1e-12)
                .count()
            / 256.0;
    assertThat(Significance.pValue(first, second)).isCloseTo(exact, within(0.02));
  }

  @Test
  void calibrationErrorWeighsEachBinByItsSize() {
    assertThat(
            Forecast.calibrationError(
                List.of(
                    new Forecast(1, true),
                    new Forecast(0.9, false),
                    new Forecast(0.2, true),
                    new Forecast(0.2, false))))
        .isCloseTo((0.9 + 0.6) / 4, within(1e-12));
  }
}

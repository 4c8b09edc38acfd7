package org.spinney.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.spinney.syntax.Heads;

class MatrixTreeTest {

  @Property(tries = 1000, seed = "2")
  void equalsBruteForce(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 5) int size,
      @ForAll RootRule rule,
      @ForAll boolean sharp) {
    ArcScores scores = BruteForce.randomGraph(size, new Random(seed));
    List<Heads> all = BruteForce.trees(scores, rule);
    double scale = sharp ? 8 : 1;
    if (all.isEmpty()) {
      assertThatThrownBy(() -> MatrixTree.marginals(scores, rule, scale))
          .hasMessageContaining("no tree");
    } else {
      BruteForce.assertAreMarginals(
          MatrixTree.marginals(scores, rule, scale), all, tree -> scale * scores.score(tree));
    }
  }

  /**
   * Each pair of words prefers each other by far, so the Laplacian is singular to working
   * precision.
   */
  @ParameterizedTest
  @EnumSource(RootRule.class)
  void isStableOnALongSentenceOfTightCycles(RootRule rule) {
    int size = 300;
    ArcScores scores = new ArcScores(size);
    for (int dependent = 1; dependent <= size; dependent++) {
      for (int head = 0; head <= size; head++) {
        scores.set(head, dependent, head == partner(dependent) ? 0 : -90);
      }
    }
    ArcMarginals marginals = MatrixTree.marginals(scores, rule, 1);
    for (int dependent = 1; dependent <= size; dependent++) {
      int word = dependent;
      assertThat(marginals.get(partner(word), word)).isCloseTo(0.5, within(1e-9));
      assertThat(
              IntStream.rangeClosed(0, size).mapToDouble(head -> marginals.get(head, word)).sum())
          .isCloseTo(1, within(1e-9));
    }
  }

  private static int partner(int word) {
    return word % 2 == 0 ? word - 1 : word + 1;
  }
}

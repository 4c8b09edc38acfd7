package org.spinney.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.spinney.syntax.Heads;

class ArborescencesTest {

  @Property(tries = 3000, seed = "1")
  void equalsBruteForce(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 6) int size,
      @ForAll RootRule rule,
      @ForAll @IntRange(min = 1, max = 200) int k) {
    ArcScores scores = BruteForce.randomGraph(size, new Random(seed));
    List<Heads> all = BruteForce.trees(scores, rule);
    if (all.isEmpty()) {
      assertThatThrownBy(() -> Arborescences.kBest(scores, rule, k))
          .hasMessageContaining("no tree");
    } else {
      BruteForce.assertIsKBest(Arborescences.kBest(scores, rule, k), all, scores::score, k);
    }
  }

  @Test
  void listsAllOfCayleysTreesWhenEverythingTies() {
    ArcScores scores = new ArcScores(5);
    IntStream.range(0, 30).forEach(arc -> scores.set(arc / 5, 1 + arc % 5, 0.1));
    assertThat(Set.copyOf(Arborescences.kBest(scores, RootRule.MULTIPLE, 5000).trees()))
        .hasSize(6 * 6 * 6 * 6);
    assertThat(Set.copyOf(Arborescences.kBest(scores, RootRule.SINGLE, 5000).trees()))
        .hasSize(5 * 5 * 5 * 5);
  }
}

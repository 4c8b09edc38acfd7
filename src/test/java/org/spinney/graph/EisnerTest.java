package org.spinney.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.spinney.syntax.Heads;

class EisnerTest {

  /** What a part may look at. */
  enum Order {
    ARCS,
    SIBLINGS,
    GRANDPARENTS
  }

  @Property(tries = 1500, seed = "3")
  void equalsBruteForce(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 6) int size,
      @ForAll RootRule rule,
      @ForAll Order order,
      @ForAll @IntRange(min = 1, max = 100) int k) {
    Random random = new Random(seed);
    ArcScores scores = BruteForce.randomGraph(size, random);
    List<Heads> all = BruteForce.trees(scores, rule).stream().filter(Heads::isProjective).toList();
    Eisner chart =
        Eisner.of(new CandidateArcs(size, scores::allows), rule, order == Order.GRANDPARENTS);
    if (all.isEmpty()) {
      assertThat(chart).isNull();
      return;
    }
    PartScorer scorer =
        order == Order.ARCS
            ? PartScorer.firstOrder(scores)
            : BruteForce.randomParts(
                random.nextInt(), random.nextBoolean(), order == Order.GRANDPARENTS);
    double[] partScores = chart.score(scorer);
    BruteForce.assertIsKBest(chart.kBest(partScores, k), all, scorer::score, k);
    BruteForce.assertAreMarginals(chart.marginals(partScores), all, scorer::score);
  }

  @Property(tries = 300, seed = "4")
  void projectivizingLiftsCrossingArcsAndKeepsTheRoot(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int size) {
    for (Heads tree :
        BruteForce.trees(BruteForce.randomGraph(size, new Random(seed)), RootRule.SINGLE).stream()
            .limit(40)
            .toList()) {
      Heads lifted = Eisner.projectivize(tree);
      assertThat(lifted.isProjective()).isTrue();
      assertThat(lifted.rootCount()).isOne();
      assertThat(lifted.equals(tree)).isEqualTo(tree.isProjective());
      assertThat(IntStream.rangeClosed(1, size))
          .allMatch(word -> tree.dominates(lifted.head(word), word));
    }
  }
}

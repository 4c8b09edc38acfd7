package org.spinney.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.spinney.syntax.Heads;
import org.spinney.syntax.KBest;

class GreedySearchTest {

  @Property(tries = 3000, seed = "1")
  void equalsBruteForce(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 5) int size,
      @ForAll RootRule rule,
      @ForAll boolean projective,
      @ForAll @IntRange(min = 1, max = 20) int k) {
    ArcScores scores = BruteForce.randomGraph(size, new Random(seed));
    List<Heads> all =
        BruteForce.trees(scores, rule).stream()
            .filter(tree -> !projective || tree.isProjective())
            .toList();
    Assume.that(!all.isEmpty());
    Search search =
        GreedySearch.orElse(scores, rule, projective, () -> full(scores, rule, projective));
    BruteForce.assertIsKBest(KBest.first(k, search.trees()), all, scores::score, k);
  }

  private static Search full(ArcScores scores, RootRule rule, boolean projective) {
    if (!projective) {
      return new SpanningTreeSearch(scores, rule);
    }
    Eisner chart = Eisner.of(new CandidateArcs(scores.size(), scores::allows), rule, false);
    return new ChartSearch(chart, chart.score(PartScorer.firstOrder(scores)), null);
  }

  @Test
  void theBestHeadsNeedNoFullSearch() {
    ArcScores scores = new ArcScores(2);
    scores.set(0, 1, -3);
    scores.set(2, 1, 0);
    scores.set(0, 2, 0);
    scores.set(1, 2, -3);
    Search search =
        GreedySearch.orElse(
            scores,
            RootRule.SINGLE,
            true,
            () -> {
              throw new AssertionError("the full search was made");
            });
    assertThat(KBest.first(1, search.trees()).best()).isEqualTo(Heads.of(2, 0));
  }
}

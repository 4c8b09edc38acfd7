package org.spinney.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.spinney.syntax.Heads;

class HillClimbingTest {

  @Property(tries = 500, seed = "5")
  void takesTheBestMoveEachTimeUntilNoneGains(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int size, @ForAll RootRule rule) {
    Random random = new Random(seed);
    ArcScores scores = BruteForce.randomGraph(size, random);
    List<Heads> all = BruteForce.trees(scores, rule);
    Assume.that(!all.isEmpty());
    PartScorer scorer = BruteForce.randomParts(random.nextInt(), false, true);
    Heads start = all.get(random.nextInt(all.size()));
    Heads wanted = start;
    for (Heads previous = null; !wanted.equals(previous); ) {
      Heads current = wanted;
      previous = current;
      wanted =
          all.stream()
              .filter(tree -> tree.sharedWith(current) >= size - 1)
              .max(Comparator.comparingDouble(tree -> scorer.score(tree)))
              .orElseThrow();
    }
    assertThat(
            new HillClimbing(new CandidateArcs(size, scores::allows), rule, scorer)
                .climb(start)
                .tree())
        .isEqualTo(wanted);
  }
}

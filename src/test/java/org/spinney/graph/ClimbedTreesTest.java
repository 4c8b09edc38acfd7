package org.spinney.graph;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.spinney.syntax.Heads;
import org.spinney.syntax.KBest;

class ClimbedTreesTest {

  @Property(tries = 500, seed = "6")
  void listsTheProjectiveTreesAndWhatTheFirstFourClimbToInOrder(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 5) int size,
      @ForAll RootRule rule,
      @ForAll @IntRange(min = 1, max = 20) int k) {
    Random random = new Random(seed);
    ArcScores scores = BruteForce.randomGraph(size, random);
    CandidateArcs arcs = new CandidateArcs(size, scores::allows);
    Eisner chart = Eisner.of(arcs, rule, true);
    Assume.that(chart != null);
    PartScorer scorer = BruteForce.randomParts(random.nextInt(), false, true);
    double[] partScores = chart.score(scorer);
    HillClimbing climbing = new HillClimbing(arcs, rule, scorer);
    Set<Heads> all =
        new LinkedHashSet<>(
            BruteForce.trees(scores, rule).stream().filter(Heads::isProjective).toList());
    chart.kBest(partScores, 4).trees().forEach(start -> all.add(climbing.climb(start).tree()));
    KBest<Heads> listed = KBest.first(k, new ClimbedTrees(chart.trees(partScores), climbing));
    BruteForce.assertIsKBest(listed, List.copyOf(all), scorer::score, k);
  }
}

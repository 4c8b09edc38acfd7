package org.spinney.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.spinney.graph.ArcScores;
import org.spinney.graph.BruteForce;
import org.spinney.graph.RootRule;
import org.spinney.learn.Scores;
import org.spinney.syntax.Heads;

class ShortlistTest {

  @Property(tries = 300, seed = "4")
  void survivalIsTheProbabilityOfTheTreesWhoseHeadIsKeptAndIsNearlyAll(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 5) int size,
      @ForAll RootRule rule,
      @ForAll @IntRange(min = 1, max = 3) int scale) {
    ArcScores scores = BruteForce.randomGraph(size, new Random(seed));
    List<Heads> trees = BruteForce.trees(scores, rule);
    Assume.that(!trees.isEmpty());
    double[] probabilities =
        Scores.softmax(trees.stream().mapToDouble(tree -> scale * scores.score(tree)).toArray());
    Shortlist likely = new Shortlist(scores, rule, scale);
    for (int word = 1; word <= size; word++) {
      double kept = 0;
      for (int i = 0; i < trees.size(); i++) {
        kept += likely.keeps(trees.get(i).head(word), word) ? probabilities[i] : 0;
      }
      assertThat(likely.survival(word)).isCloseTo(kept, within(1e-8)).isGreaterThan(0.99);
    }
  }
}

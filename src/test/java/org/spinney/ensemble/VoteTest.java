package org.spinney.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.spinney.graph.ArcScores;
import org.spinney.graph.BruteForce;
import org.spinney.graph.RootRule;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Heads;

class VoteTest {
  @Property(tries = 100, seed = "1")
  void noTreeHasMoreVotesThanTheWinner(@ForAll long seed) {
    Random random = new Random(seed);
    ArcScores everyArc = new ArcScores(4);
    IntStream.range(0, 20)
        .filter(i -> i / 4 != 1 + i % 4)
        .forEach(i -> everyArc.set(i / 4, 1 + i % 4, 0));
    List<Heads> all = BruteForce.trees(everyArc, RootRule.SINGLE);
    List<DependencyTree> voters =
        random
            .ints(4, 0, all.size())
            .mapToObj(i -> new DependencyTree(all.get(i), Collections.nCopies(4, "dep")))
            .toList();
    double[] weights = random.doubles(4, 0.5, 2).toArray();
    ToDoubleFunction<Heads> votes =
        tree ->
            IntStream.range(0, 4)
                .mapToDouble(i -> weights[i] * tree.sharedWith(voters.get(i).heads()))
                .sum();
    assertThat(votes.applyAsDouble(Vote.among(voters, weights, false).tree().heads()))
        .isCloseTo(all.stream().mapToDouble(votes).max().orElseThrow(), within(1e-2));
  }
}

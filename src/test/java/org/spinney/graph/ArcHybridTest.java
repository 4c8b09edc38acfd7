package org.spinney.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spinney.graph.ArcHybrid.Transition;
import org.spinney.syntax.Heads;

class ArcHybridTest {
  private static ArcHybrid after(List<Transition> history, int size, boolean forward) {
    ArcHybrid state = new ArcHybrid(size, forward);
    history.forEach(transition -> state.apply(transition, 0));
    return state;
  }

  private static List<Transition> extended(List<Transition> history, Transition next) {
    return Stream.concat(history.stream(), Stream.of(next)).toList();
  }

  private static Stream<Heads> reachable(List<Transition> history, int size, boolean forward) {
    ArcHybrid state = after(history, size, forward);
    return state.isFinal()
        ? Stream.of(state.tree())
        : Stream.of(Transition.values())
            .filter(state::allows)
            .flatMap(next -> reachable(extended(history, next), size, forward));
  }

  private static int mostRight(List<Transition> history, Heads gold, boolean forward) {
    return reachable(history, gold.size(), forward).mapToInt(gold::sharedWith).max().orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void buildsTheProjectiveTreesAndNoOthers(boolean forward) {
    assertThat(reachable(List.of(), 5, forward).distinct())
        .containsExactlyInAnyOrderElementsOf(BruteForce.projectiveTrees(5));
  }

  @Property(tries = 100, seed = "1")
  void theOracleCountsTheArcsThatATransitionLoses(@ForAll long seed, @ForAll boolean forward) {
    Random random = new Random(seed);
    List<Heads> trees = BruteForce.projectiveTrees(1 + random.nextInt(5));
    Heads gold = trees.get(random.nextInt(trees.size()));
    List<Transition> history = List.of();
    while (history.size() < 2 * gold.size()) {
      ArcHybrid state = after(history, gold.size(), forward);
      List<Transition> allowed = Stream.of(Transition.values()).filter(state::allows).toList();
      for (Transition next : allowed) {
        assertThat(state.cost(next, gold))
            .isEqualTo(
                mostRight(history, gold, forward)
                    - mostRight(extended(history, next), gold, forward));
      }
      history = extended(history, allowed.get(random.nextInt(allowed.size())));
    }
  }
}

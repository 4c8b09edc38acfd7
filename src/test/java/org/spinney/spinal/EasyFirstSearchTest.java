package org.spinney.spinal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.spinney.learn.Choice;
import org.spinney.learn.Features;
import org.spinney.learn.Learner;
import org.spinney.learn.Perceptron;
import org.spinney.learn.Weights;
import org.spinney.syntax.Candidate;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.Spine;
import org.spinney.syntax.Word;

class EasyFirstSearchTest {
  private static Weights randomWeights(Random random) {
    Learner learner = new Perceptron(8, 1e9);
    Features features = new Features();
    for (int part = 0; part < 2; part++) {
      random.ints(2000).forEach(features::add);
      features.endPart();
    }
    learner.learn(new Choice(features, 0));
    return learner.current();
  }

  /** Tries every move at every gap in every order, and keeps the best score of each derivation. */
  private static void enumerate(Scorer scorer, Hypothesis state, Map<Linkage, Double> best) {
    if (state.fragments().size() == 1) {
      best.merge(Treelet.linkage(state.fragments()), state.score(), Math::max);
    }
    for (int left = 0; left + 1 < state.fragments().size(); left++) {
      Treelet before = state.fragment(left - 1);
      Treelet after = state.fragment(left + 2);
      for (Scorer.Scored scored :
          scorer.moves(state.fragment(left), state.fragment(left + 1), move -> true)) {
        List<Treelet> fragments = new ArrayList<>(state.fragments());
        fragments.remove(left);
        fragments.set(left, scored.move().result());
        double context =
            scorer.score(
                features -> MoveFeatures.addNeighbours(scored.move(), before, after, features));
        enumerate(
            scorer,
            new Hypothesis(fragments, List.of(), state.score() + scored.score() + context, false),
            best);
      }
    }
  }

  @Property(tries = 40, seed = "1")
  void aWideBeamFindsEveryDerivationByItsBestOrder(@ForAll long seed) {
    Random random = new Random(seed);
    List<Anchor> anchors =
        IntStream.range(0, 1 + random.nextInt(5))
            .mapToObj(
                i ->
                    Anchor.of(
                        i,
                        new Word("w" + i, null, null, "T" + random.nextInt(3), null),
                        Spine.NONE))
            .toList();
    Scorer scorer =
        new Scorer(
            new Sentence(anchors.stream().map(Anchor::word).toList()),
            AttestedOperations.of(List.of()),
            randomWeights(random));
    Map<Linkage, Double> wanted = new HashMap<>();
    enumerate(
        scorer,
        new Hypothesis(anchors.stream().map(Treelet::new).toList(), List.of(), 0, false),
        wanted);

    List<Candidate<Linkage>> found =
        new EasyFirstSearch(anchors.stream().map(List::of).toList(), scorer, 10_000, 1).parse();

    assertThat(found)
        .extracting(Candidate::tree)
        .containsExactlyInAnyOrderElementsOf(wanted.keySet());
    assertThat(found)
        .allSatisfy(
            candidate ->
                assertThat(candidate.score())
                    .isCloseTo(wanted.get(candidate.tree()), within(1e-6)));
    assertThat(found.get(0).score()).isCloseTo(Collections.max(wanted.values()), within(1e-6));
  }
}

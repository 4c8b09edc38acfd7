package org.spinney.mst;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spinney.graph.ArcHybrid;
import org.spinney.graph.ArcHybrid.Transition;
import org.spinney.learn.Features;
import org.spinney.learn.Learner;
import org.spinney.learn.MaxEnt;
import org.spinney.learn.Training;
import org.spinney.mst.features.ClusterViews;
import org.spinney.mst.features.HashedSentence;
import org.spinney.mst.features.TransitionFeatures;
import org.spinney.syntax.DependencyTree;

/**
 * Learns a {@link Voter} from a dynamic oracle. After the first pass it mostly follows its own
 * choices, so that it learns to make the best of its mistakes (Goldberg and Nivre 2013).
 */
public final class VoterTrainer {
  private static final int PASSES = 8;
  private static final double RATE = 0.06;
  private static final double RELATION_RATE = 0.2;
  private static final double MARGIN = 1.5;
  private static final double DROPOUT = 0.1;
  private static final double EXPLORATION = 0.9;

  private final List<TrainingTree> examples;
  private final Voter.Reading reading;
  private final Training training;
  private final SplittableRandom random;
  private final Actions actions;
  private final Learner learner;
  private final Learner relationLearner;

  /** Prepares to train, and to go on from a trained voter if there is one. */
  public VoterTrainer(
      List<TrainingTree> examples, Voter.Reading reading, @Nullable Voter base, Training training) {
    this.examples = examples;
    this.reading = reading;
    this.training = training;
    random = training.random();
    Stream<String> relations =
        examples.stream()
            .flatMap(example -> example.tree().labels().stream())
            .map(DependencyTree::relation)
            .sorted();
    actions =
        new Actions(
            Stream.concat(base == null ? Stream.of() : base.relations().stream(), relations)
                .distinct()
                .toList());
    long words = examples.stream().mapToLong(example -> example.tree().size()).sum();
    learner =
        MaxEnt.from(
            base == null ? null : base.weights(), Training.tableBits(words, 32, 21), RATE, MARGIN);
    relationLearner =
        MaxEnt.from(
            base == null ? null : base.relationWeights(),
            Training.tableBits(words, 4, 19),
            RELATION_RATE,
            MARGIN);
  }

  /** Trains on the treebank and some silver trees. */
  public Voter train(List<TrainingTree> silver) {
    training.run("shift-reduce parser", PASSES, examples, silver, this::learn, () -> "");
    return new Voter(
        learner.result().quantize(), relationLearner.result().quantize(), actions, reading);
  }

  private void learn(TrainingTree example, int pass) {
    DependencyTree gold = example.tree();
    HashedSentence hashed = new HashedSentence(example.sentence(pass), ClusterViews.NONE);
    ArcHybrid state = new ArcHybrid(gold.size(), reading.forward());
    TransitionFeatures features = new TransitionFeatures(hashed, reading.views(), state);
    while (!state.isFinal()) {
      Transition next =
          state.stack(0) == ArcHybrid.NONE
              ? Transition.SHIFT
              : learnTransition(state, features.describe(), example, pass);
      int top = state.stack(0);
      if (next != Transition.SHIFT
          && state.head(next) == gold.head(top)
          && example.gaps().hasLabel(top)) {
        learnRelation(features.describeArc(next), gold.label(top));
      }
      actions.take(next, state, features, relationLearner.current());
    }
  }

  /** Returns the transition to go on with. */
  private Transition learnTransition(
      ArcHybrid state, Features context, TrainingTree example, int pass) {
    double[] losses = Actions.losses(state, example.tree().heads());
    context.dropOut(DROPOUT, random);
    double[] scores = Actions.TRANSITIONS.scores(context, learner.current());
    if (example.gaps().hasHead(state.stack(0)) && example.gaps().hasHead(state.buffer(0))) {
      learner.learn(Actions.TRANSITIONS.example(context, losses));
    }
    boolean explores = pass > 0 && random.nextDouble() < EXPLORATION;
    return Actions.best(state, scores, transition -> explores || losses[transition] == 0);
  }

  private void learnRelation(Features arc, String label) {
    int correct = actions.relations().indexOf(DependencyTree.relation(label));
    if (correct >= 0) {
      relationLearner.learn(actions.relationClasses().example(arc, correct));
    }
  }
}

package org.spinney.mst;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.spinney.graph.Eisner;
import org.spinney.graph.RootRule;
import org.spinney.learn.Learner;
import org.spinney.learn.Training;
import org.spinney.mst.features.ClusterViews;
import org.spinney.mst.features.HashedSentence;
import org.spinney.syntax.Sentence;

/**
 * Learns a {@link Member}. Its guides come from first-order parsers that have not seen the
 * sentence, since one that has would prune away its own mistakes and be trusted too much.
 */
final class MemberTrainer {
  private static final double RATE = 0.018;
  private static final double MARGIN = 1.3;

  private final List<Example> examples;
  private final MemberOptions options;
  private final RootRule rule;
  private final Training training;

  /**
   * A tree, and what gives the guide for its sentence with gold tags (true) or with predicted ones.
   */
  record Example(TrainingTree source, Function<Boolean, Guide> guides) {
    static Example of(TrainingTree source, FirstStage first) {
      Guide ofGold = guide(source, source.gold(), first);
      Guide ofPredicted = guide(source, source.predicted(), first);
      return new Example(source, gold -> gold ? ofGold : ofPredicted);
    }

    /** Returns an example that is seen once, and whose guide is not worth keeping. */
    static Example fleeting(TrainingTree source, FirstStage first) {
      return new Example(
          source, gold -> first.guide(gold ? source.gold() : source.predicted(), List.of()));
    }

    /** Guessed arcs are kept, unless they leave no projective tree. */
    private static Guide guide(TrainingTree source, Sentence sentence, FirstStage first) {
      Guide guide = first.guide(sentence, source.guessedArcs());
      return source.gaps().isEmpty() || Eisner.of(guide.arcs(), first.rootRule(), false) != null
          ? guide
          : first.guide(sentence, List.of());
    }
  }

  MemberTrainer(List<Example> examples, MemberOptions options, RootRule rule, Training training) {
    this.examples = examples;
    this.options = options;
    this.rule = rule;
    this.training = training;
  }

  /** Trains a member, which goes on from a base if that is of the same kind. */
  Member train(@Nullable Member base, List<Example> silver, Function<Member, String> devScore) {
    boolean fits =
        base != null
            && base.order() == options.order()
            && base.views().equals(options.views())
            && base.design() == options.design();
    long words = examples.stream().mapToLong(example -> example.source().tree().size()).sum();
    Learner learner =
        options
            .learner()
            .create(
                fits && base != null ? base.weights() : null,
                Training.tableBits(words, 64, 23),
                RATE,
                MARGIN);
    Supplier<Member> model =
        () ->
            new Member(
                learner.result().quantize(), options.order(), options.views(), options.design());
    training.run(
        "second-order parser",
        options.passes(),
        examples,
        silver,
        (example, pass) -> {
          TrainingTree source = example.source();
          Guide guide = example.guides().apply(source.usesGold(pass));
          HashedSentence hashed = new HashedSentence(source.sentence(pass), ClusterViews.NONE);
          learner.learn(
              new TreeSpace(source.tree().heads(), FactorChart.of(hashed, guide, rule, options)));
        },
        () -> devScore.apply(model.get()));
    return model.get();
  }
}

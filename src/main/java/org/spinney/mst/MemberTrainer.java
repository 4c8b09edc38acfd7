package org.spinney.mst;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.spinney.graph.RootRule;
import org.spinney.learn.Learner;
import org.spinney.learn.Training;
import org.spinney.mst.features.ClusterViews;
import org.spinney.mst.features.HashedSentence;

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
      Guide ofGold = first.guide(source.gold());
      Guide ofPredicted = first.guide(source.predicted());
      return new Example(source, gold -> gold ? ofGold : ofPredicted);
    }

    /** Returns an example that is seen once, and whose guide is not worth keeping. */
    static Example fleeting(TrainingTree source, FirstStage first) {
      return new Example(source, gold -> first.guide(gold ? source.gold() : source.predicted()));
    }
  }

  MemberTrainer(List<Example> examples, MemberOptions options, RootRule rule, Training training) {
    this.examples = examples;
    this.options = options;
    this.rule = rule;
    this.training = training;
  }

  Member train(List<Example> silver, Function<Member, String> devScore) {
    long words = examples.stream().mapToLong(example -> example.source().tree().size()).sum();
    Learner learner = options.learner().create(Training.tableBits(words, 64, 23), RATE, MARGIN);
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

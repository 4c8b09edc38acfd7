package org.spinney.mst;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.spinney.graph.RootRule;
import org.spinney.learn.Learner;
import org.spinney.learn.Training;

/**
 * Learns the second-order model. Its guides come from first-order parsers that have not seen the
 * sentence, since one that has would prune away its own mistakes and be trusted too much.
 */
final class SecondOrderTrainer {
  private static final double RATE = 0.018;
  private static final double MARGIN = 1.3;

  private final List<Example> examples;
  private final ParserTrainer.Options options;
  private final RootRule rule;
  private final Training training;

  /** A tree with the guide for each version of its sentence. */
  record Example(TrainingTree source, Guide ofGold, Guide ofPredicted) {

    static Example of(TrainingTree source, ParserModel firstOrder) {
      return new Example(
          source, firstOrder.guide(source.gold()), firstOrder.guide(source.predicted()));
    }
  }

  SecondOrderTrainer(
      List<Example> examples, ParserTrainer.Options options, RootRule rule, Training training) {
    this.examples = examples;
    this.options = options;
    this.rule = rule;
    this.training = training;
  }

  SecondOrderModel train(Function<SecondOrderModel, String> devScore) {
    long words = examples.stream().mapToLong(example -> example.source().tree().size()).sum();
    Learner learner = options.learner().create(Training.tableBits(words, 64, 23), RATE, MARGIN);

    Supplier<SecondOrderModel> model =
        () -> new SecondOrderModel(learner.result().quantize(), options.grandparents());
    training.run(
        "second-order parser",
        options.passes(),
        examples,
        (example, pass) -> {
          TrainingTree source = example.source();
          Guide guide = source.usesGold(pass) ? example.ofGold() : example.ofPredicted();
          TreeSpace space =
              new TreeSpace(
                  source.tree().heads(),
                  new Atoms(source.sentence(pass)),
                  guide,
                  rule,
                  options.grandparents());

          learner.learn(space);
        },
        () -> devScore.apply(model.get()));
    return model.get();
  }
}

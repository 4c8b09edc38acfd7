package org.spinney.mst;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.spinney.eval.AttachmentScores;
import org.spinney.format.Choices;
import org.spinney.graph.RootRule;
import org.spinney.learn.LineSearch;
import org.spinney.learn.Training;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Heads;
import org.spinney.syntax.Parsed;

/** Learns a {@link ParserModel} from a treebank. */
public final class ParserTrainer {
  private static final int FOLDS = 6;
  private static final int SECOND_ORDER_FOLDS = 4;
  private static final int FOLD_PASSES = 4;
  private static final Options GUIDE = new Options(1, false, ParserLearner.MAXENT, FOLD_PASSES, 1);
  private static final int SCALING_SENTENCES = 700;

  /** Fewer sentences with several roots than this share are taken for slips. */
  private static final double MULTIPLE_ROOTS = 0.005;

  /**
   * Without dev data, trees are projective unless this share of the sentences has crossing arcs.
   */
  private static final double CROSSING_SENTENCES = 0.1;

  private final List<TrainingTree> treebank;
  private final RootRule rule;
  private final Options options;
  private final Training training;
  private List<SecondOrderTrainer.Example> guides = List.of();

  /**
   * What to train.
   *
   * @param order 1 for arcs alone, or 2 to add sibling parts
   * @param grandparents whether the second order has grandparent parts too
   * @param learner how the model of the highest order is learned
   * @param passes how often that model sees the treebank
   * @param bags the number of disjoint shares of the treebank that each train a first-order model
   */
  public record Options(
      int order, boolean grandparents, ParserLearner learner, int passes, int bags) {

    public Options {
      if (order < 1 || order > 2) {
        throw new IllegalArgumentException("order must be 1 or 2, not " + order);
      }
      if (passes < 1 || bags < 1) {
        throw new IllegalArgumentException("passes and bags must be at least 1");
      }
    }

    @Override
    public String toString() {
      return "order=%d grandparents=%b learner=%s passes=%d bags=%d"
          .formatted(order, order == 2 && grandparents, Choices.name(learner), passes, bags);
    }

    /** Returns the options that are best on dev data for an order. */
    public static Options ofOrder(int order) {
      return new Options(order, true, ParserLearner.MAXENT, 6, 1);
    }
  }

  /** Prepares to train. */
  public ParserTrainer(List<TrainingTree> all, Options options, Training training) {
    treebank =
        all.stream()
            .filter(example -> example.tree().size() <= ParseOptions.DEFAULT.maxSentenceLength())
            .toList();
    if (treebank.isEmpty()) {
      throw new IllegalArgumentException("the treebank has no sentence short enough to learn from");
    }
    rule =
        share(tree -> tree.rootCount() > 1) > MULTIPLE_ROOTS ? RootRule.MULTIPLE : RootRule.SINGLE;
    this.options = options;
    this.training = training;
  }

  /**
   * Trains a parser.
   *
   * @param dev sentences that are scored after each pass, and that decide whether arcs may cross
   *     and how scores become probabilities; may be empty
   */
  public ParserModel train(List<Parsed<DependencyTree>> dev) {
    Function<ParserModel, String> devScore =
        model -> dev.isEmpty() ? "" : AttachmentScores.of(dev, model::parse).toString();
    Options firstOrder =
        options.order() == 1
            ? options
            : new Options(
                1, false, ParserLearner.MAXENT, Options.ofOrder(1).passes(), options.bags());
    ParserModel base = new FirstOrderTrainer(treebank, firstOrder, rule, training).train(devScore);
    ParserModel model =
        options.order() == 1
            ? base
            : base.withSecondOrder(
                new SecondOrderTrainer(guides(), options, rule, training)
                    .train(current -> devScore.apply(base.withSecondOrder(current))));
    return dev.isEmpty()
        ? model.withProjective(share(tree -> !tree.isProjective()) <= CROSSING_SENTENCES)
        : tune(model, dev);
  }

  private ParserModel tune(ParserModel model, List<Parsed<DependencyTree>> dev) {
    ParserModel scaled = rescale(model, dev);
    ParserModel crossing = scaled.withProjective(false);
    ParserModel projective = scaled.withProjective(true);
    AttachmentScores ifCrossing = AttachmentScores.of(dev, crossing::parse);
    AttachmentScores ifProjective = AttachmentScores.of(dev, projective::parse);
    training
        .progress()
        .report(() -> "with crossing arcs: dev " + ifCrossing + "; without: dev " + ifProjective);
    return ifCrossing.labelled() > ifProjective.labelled() ? crossing : projective;
  }

  /**
   * Applies to each training tree a parser that is like the final one, but was trained without it.
   *
   * @param model the result of {@link #train}
   */
  public <R> List<R> jackknife(ParserModel model, BiFunction<TrainingTree, ParserModel, R> use) {
    if (options.order() == 1) {
      Options quick =
          new Options(
              1, false, options.learner(), Math.min(options.passes(), FOLD_PASSES), options.bags());
      return training.jackknife(
          "jackknifing k-best lists",
          FOLDS,
          treebank,
          rest -> {
            ParserModel heldOut = firstOrder(rest, quick).tunedLike(model);
            return example -> use.apply(example, heldOut);
          });
    }
    Options quick =
        new Options(
            2,
            options.grandparents(),
            options.learner(),
            Math.min(options.passes(), FOLD_PASSES),
            1);
    return training.jackknife(
        "jackknifing k-best lists",
        SECOND_ORDER_FOLDS,
        guides(),
        rest -> {
          ParserModel base =
              firstOrder(rest.stream().map(SecondOrderTrainer.Example::source).toList(), GUIDE);
          ParserModel heldOut =
              base.withSecondOrder(
                      new SecondOrderTrainer(rest, quick, rule, training.silent())
                          .train(unused -> ""))
                  .tunedLike(model);
          return example -> use.apply(example.source(), heldOut);
        });
  }

  private List<SecondOrderTrainer.Example> guides() {
    if (guides.isEmpty()) {
      guides =
          training.jackknife(
              "jackknifing first-order trees",
              FOLDS,
              treebank,
              rest -> {
                ParserModel model = firstOrder(rest, GUIDE);
                return example -> SecondOrderTrainer.Example.of(example, model);
              });
    }
    return guides;
  }

  private ParserModel firstOrder(List<TrainingTree> examples, Options how) {
    return new FirstOrderTrainer(examples, how, rule, training.silent()).train(unused -> "");
  }

  /** Returns the model with the scale at which its arc probabilities fit the dev data best. */
  private static ParserModel rescale(ParserModel model, List<Parsed<DependencyTree>> dev) {
    int stride = 1 + dev.size() / SCALING_SENTENCES;
    List<Parsed<DependencyTree>> sample =
        IntStream.range(0, dev.size()).filter(i -> i % stride == 0).mapToObj(dev::get).toList();
    return model.withScale(
        LineSearch.bestScale(scale -> squaredError(model.withScale(scale), sample)));
  }

  private static double squaredError(ParserModel model, List<Parsed<DependencyTree>> dev) {
    double error = 0;
    for (Parsed<DependencyTree> gold : dev) {
      Parse parse = model.parse(gold.sentence(), List.of(), ParseOptions.DEFAULT.withConfidence());
      for (int word = 1; word <= gold.tree().size(); word++) {
        double probability = parse.headProbabilities().get(0)[word - 1];
        // A wrong head costs 1 even if it is doubted, or a scale that spoils the trees could win.
        error +=
            parse.trees().best().head(word) == gold.tree().head(word)
                ? Math.pow(1 - probability, 2)
                : 1 + Math.pow(probability, 2);
      }
    }
    return error;
  }

  private double share(Predicate<Heads> test) {
    return (double) treebank.stream().filter(example -> test.test(example.tree().heads())).count()
        / treebank.size();
  }
}

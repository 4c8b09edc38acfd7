package org.spinney.mst;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.spinney.decode.ParseOptions;
import org.spinney.decode.Tuning;
import org.spinney.eval.AttachmentScores;
import org.spinney.graph.RootRule;
import org.spinney.learn.LineSearch;
import org.spinney.learn.Training;
import org.spinney.mst.features.ClusterViews;
import org.spinney.mst.features.Templates;
import org.spinney.options.Choices;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Heads;
import org.spinney.syntax.Parsed;

/**
 * Learns a {@link ParserModel} from a treebank, and ensemble members that build on its first order.
 */
public final class ParserTrainer {
  private static final int FOLDS = 6;
  private static final int SECOND_ORDER_FOLDS = 4;
  private static final int FOLD_PASSES = 4;

  /**
   * Without dev data, trees are projective unless this share of the sentences has crossing arcs.
   */
  private static final double CROSSING_SENTENCES = 0.1;

  private final List<TrainingTree> treebank;
  private final List<TrainingTree> silver;
  private final RootRule rule;
  private final Options options;
  private final Training training;
  private final @Nullable ParserModel base;
  private @Nullable FirstStage firstOrder;
  private List<MemberTrainer.Example> guides = List.of();
  private List<MemberTrainer.Example> silverGuides = List.of();

  /**
   * How to train the first order.
   *
   * @param passes how often it sees the treebank
   * @param bags the number of disjoint shares of the treebank that each train a model
   * @param prunes whether it is meant to prune for a later model
   */
  public record Options(
      ClusterViews views,
      ParserLearner learner,
      int passes,
      int bags,
      Templates templates,
      boolean prunes) {
    /** What is best on dev data, without clusters. */
    public static final Options DEFAULT =
        new Options(ClusterViews.NONE, ParserLearner.MAXENT, 6, 1, Templates.INCREMENTAL, false);

    public Options {
      if (passes < 1 || bags < 1) {
        throw new IllegalArgumentException("passes and bags must be at least 1");
      }
    }

    /** Returns the usual options for a pruner that reads some clusters. */
    public static Options ofPruner(ClusterViews views) {
      return new Options(
          views, DEFAULT.learner, DEFAULT.passes, DEFAULT.bags, Templates.LEAN, true);
    }

    /** Returns these options with other templates. */
    public Options with(Templates others) {
      return new Options(views, learner, passes, bags, others, prunes);
    }

    /** Returns these options with the features of a parser that is to be trained further. */
    private Options following(FirstStage base) {
      return new Options(
          base.views(),
          learner,
          passes,
          base.arcs().bags().size(),
          base.arcs().templates(),
          prunes);
    }

    private Options quick() {
      return new Options(views, learner, Math.min(passes, FOLD_PASSES), bags, templates, prunes);
    }

    @Override
    public String toString() {
      return "clusters=%s learner=%s passes=%d bags=%d templates=%s"
          .formatted(views, Choices.name(learner), passes, bags, Choices.name(templates));
    }
  }

  /** Prepares to train on a treebank alone. */
  public ParserTrainer(List<TrainingTree> all, Options options, Training training) {
    this(all, List.of(), options, training);
  }

  /**
   * Prepares to train on silver trees too, which the parsers that jackknifing throws away do not
   * see.
   */
  public ParserTrainer(
      List<TrainingTree> all, List<TrainingTree> silver, Options options, Training training) {
    this(all, silver, null, options, training);
  }

  /** Prepares to go on from a trained parser, if there is one. */
  public ParserTrainer(
      List<TrainingTree> all,
      List<TrainingTree> silver,
      @Nullable ParserModel base,
      Options options,
      Training training) {
    this.base = base;
    treebank = learnable(all);
    this.silver = learnable(silver);
    if (treebank.isEmpty()) {
      throw new IllegalArgumentException("the treebank has no sentence short enough to learn from");
    }
    rule = RootRule.of(treebank.stream().map(example -> example.tree().heads()).toList());
    this.options = base == null ? options : options.following(base.first());
    this.training = training;
  }

  private static List<TrainingTree> learnable(List<TrainingTree> trees) {
    return trees.stream()
        .filter(example -> example.tree().size() <= ParseOptions.DEFAULT.maxSentenceLength())
        .toList();
  }

  /**
   * Trains a parser.
   *
   * @param secondOrder how to train the second order, or null for a first-order parser
   * @param dev sentences that are scored after each pass, and tuned on; may be empty
   */
  public ParserModel train(@Nullable MemberOptions secondOrder, List<Parsed<DependencyTree>> dev) {
    Function<Cascade, String> devScore =
        parser -> dev.isEmpty() ? "" : AttachmentScores.of(dev, parser::parse).toString();
    FirstStage first = firstOrder(devScore);
    Member second =
        secondOrder == null
            ? null
            : new MemberTrainer(guides(), secondOrder, rule, training)
                .train(
                    base == null ? null : base.secondOrder(),
                    silverGuides(),
                    member -> devScore.apply(new Cascade(first, member, Tuning.PROJECTIVE)));
    return new ParserModel(
        first,
        second,
        base != null && !Tuning.isEnoughToRetune(dev)
            ? base.tuning()
            : tune(new Cascade(first, second, Tuning.PROJECTIVE), dev));
  }

  /** Trains the first order once, however many parsers build on it. */
  private synchronized FirstStage firstOrder(Function<Cascade, String> devScore) {
    if (firstOrder == null) {
      firstOrder =
          new FirstOrderTrainer(treebank, firstOfBase(), options, rule, training)
              .train(silver, stage -> devScore.apply(new Cascade(stage, null, Tuning.CROSSING)));
    }
    return firstOrder;
  }

  /**
   * Trains a member in silence. Several threads may do so at once, and members with other views
   * differ in their seeds.
   */
  public Member member(MemberOptions how) {
    return member(how, null);
  }

  /** Does the same, and goes on from a trained member if there is one. */
  public Member member(MemberOptions how, @Nullable Member start) {
    Training own = training.reseeded(how.views().toString().hashCode()).silent();
    return new MemberTrainer(guides(), how, rule, own).train(start, silverGuides(), unused -> "");
  }

  /** Decides whether a parser's arcs may cross, and how its scores become probabilities. */
  public Tuning tune(Cascade parser, List<Parsed<DependencyTree>> dev) {
    boolean projective = share(tree -> !tree.isProjective()) <= CROSSING_SENTENCES;
    return dev.isEmpty()
        ? new Tuning(projective, Tuning.DEFAULT_SCALE)
        : Tuning.fit(parser::with, projective, LineSearch::bestScale, dev, training);
  }

  /**
   * Applies to each training tree a parser that is like the final one, but was trained without it.
   */
  public <R> List<R> jackknife(
      @Nullable MemberOptions secondOrder,
      Tuning tuning,
      BiFunction<TrainingTree, Cascade, R> use) {
    return jackknife(secondOrder, null, tuning, use);
  }

  /**
   * Does the same with a second order that goes on from a trained member, or else from any that the
   * base has.
   */
  public <R> List<R> jackknife(
      @Nullable MemberOptions secondOrder,
      @Nullable Member start,
      Tuning tuning,
      BiFunction<TrainingTree, Cascade, R> use) {
    if (secondOrder == null) {
      return training.jackknife(
          "jackknifing k-best lists",
          FOLDS,
          treebank,
          rest -> {
            Cascade heldOut = new Cascade(firstStage(rest), null, tuning);
            return example -> use.apply(example, heldOut);
          });
    }
    MemberOptions quick =
        new MemberOptions(
            secondOrder.order(),
            secondOrder.views(),
            secondOrder.learner(),
            Math.min(secondOrder.passes(), FOLD_PASSES));
    return training.jackknife(
        "jackknifing k-best lists",
        SECOND_ORDER_FOLDS,
        guides(),
        rest -> {
          Cascade heldOut =
              new Cascade(
                  firstStage(rest.stream().map(MemberTrainer.Example::source).toList()),
                  new MemberTrainer(rest, quick, rule, training.silent())
                      .train(
                          start == null && base != null ? base.secondOrder() : start,
                          List.of(),
                          unused -> ""),
                  tuning);
          return example -> use.apply(example.source(), heldOut);
        });
  }

  private synchronized List<MemberTrainer.Example> guides() {
    if (guides.isEmpty()) {
      guides =
          training.jackknife(
              "jackknifing first-order trees",
              FOLDS,
              treebank,
              rest -> {
                FirstStage heldOut = firstStage(rest);
                return example -> MemberTrainer.Example.of(example, heldOut);
              });
    }
    return guides;
  }

  private synchronized List<MemberTrainer.Example> silverGuides() {
    if (silverGuides.size() < silver.size()) {
      FirstStage ofTreebank = firstStage(treebank);
      silverGuides =
          silver.stream().map(tree -> MemberTrainer.Example.fleeting(tree, ofTreebank)).toList();
    }
    return silverGuides;
  }

  private FirstStage firstStage(List<TrainingTree> examples) {
    return new FirstOrderTrainer(examples, firstOfBase(), options.quick(), rule, training.silent())
        .train(List.of(), unused -> "");
  }

  private @Nullable FirstStage firstOfBase() {
    return base == null ? null : base.first();
  }

  private double share(Predicate<Heads> test) {
    return (double) treebank.stream().filter(example -> test.test(example.tree().heads())).count()
        / treebank.size();
  }
}

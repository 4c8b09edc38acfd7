package org.spinney.mst;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spinney.decode.LabelSet;
import org.spinney.graph.RootRule;
import org.spinney.learn.Certainties;
import org.spinney.learn.Choice;
import org.spinney.learn.Features;
import org.spinney.learn.Learner;
import org.spinney.learn.MaxEnt;
import org.spinney.learn.QuantizedWeights;
import org.spinney.learn.Scores;
import org.spinney.learn.Training;
import org.spinney.learn.Weights;
import org.spinney.mst.features.ArcFeatures;
import org.spinney.mst.features.ClusterViews;
import org.spinney.mst.features.CoarseFeatures;
import org.spinney.mst.features.CoarseHeads;
import org.spinney.mst.features.HashedSentence;
import org.spinney.mst.features.LabelFeatures;
import org.spinney.syntax.DependencyTree;

/** Learns the arc-factored model and the labeler. */
final class FirstOrderTrainer {
  private static final int COARSE_PASSES = 2;
  private static final int COARSE_FOLDS = 4;
  private static final double RATE = 0.05;

  /** Fewer features must each move further. */
  private static final double LEAN_RATE = 0.065;

  private static final double MARGIN = 2;
  private static final double LABEL_DROPOUT = 0.1;

  private final List<TrainingTree> treebank;
  private final ParserTrainer.Options options;
  private final RootRule rule;
  private final Training training;
  private final SplittableRandom random;
  private final Features features = new Features();
  private final long words;
  private final @Nullable FirstStage base;
  private final LabelSet labels;
  private final Learner labelLearner;
  private final List<Learner> bags;

  /**
   * Prepares to train. With a base, the options must be those that {@link
   * ParserTrainer.Options#following} gives.
   */
  FirstOrderTrainer(
      List<TrainingTree> treebank,
      @Nullable FirstStage base,
      ParserTrainer.Options options,
      RootRule rule,
      Training training) {
    this.base = base;
    this.options = options;
    this.rule = rule;
    this.treebank = treebank;
    this.training = training;
    random = training.random();
    words = treebank.stream().mapToLong(example -> example.tree().size()).sum();
    LabelSet own = LabelSet.of(treebank.stream().map(TrainingTree::tree).toList());
    labels = base == null ? own : base.labeler().labels().plus(own);
    labelLearner =
        MaxEnt.from(
            base == null ? null : base.labeler().weights(),
            Training.tableBits(words, 16, 21),
            0.15,
            2);
    int count = base == null ? Math.min(options.bags(), treebank.size()) : options.bags();
    int bits = Training.tableBits(words / count, 32, 22);
    bags =
        IntStream.range(0, count)
            .mapToObj(
                bag ->
                    options
                        .learner()
                        .create(
                            base == null ? null : base.arcs().bags().get(bag),
                            bits,
                            options.templates().hasFurtherArcs() ? RATE : LEAN_RATE,
                            MARGIN))
            .toList();
  }

  /** A tree, and a pruner that has not seen it. */
  private record Example(TrainingTree source, QuantizedWeights coarse, Learner bag) {}

  /**
   * Trains on the treebank and some silver trees, and offers the parser after each pass to {@code
   * devScore}.
   */
  FirstStage train(List<TrainingTree> silver, Function<FirstStage, String> devScore) {
    QuantizedWeights ofTreebank = trainCoarse(treebank, List.of());
    QuantizedWeights coarse = silver.isEmpty() ? ofTreebank : trainCoarse(treebank, silver);
    List<Example> examples = examples(treebank, heldOutPruners()::get);
    Beam beam =
        base == null
            ? Beam.narrowest(options.prunes(), tried -> recall(examples, tried))
            : base.arcs().beam();
    // More rivals teach more, at no cost in parsing. A pruner's beam has them already.
    Beam rivals = options.prunes() ? beam : beam.widened();
    Certainties sure = sureLabels(silver);
    Supplier<FirstStage> model =
        () ->
            new FirstStage(
                new FirstOrderModel(
                    coarse,
                    bags.stream().map(bag -> bag.result().quantize()).toList(),
                    options.templates(),
                    beam),
                new Labeler(labels, sure, labelLearner.result().quantize()),
                rule,
                options.views());
    training.run(
        "first-order parser",
        options.passes(),
        examples,
        examples(silver, unused -> ofTreebank),
        (example, pass) -> {
          HashedSentence hashed =
              new HashedSentence(example.source().sentence(pass), options.views());
          learnHeads(hashed, example.source(), example.coarse(), rivals, example.bag());
          learnLabels(hashed, example.source());
        },
        () -> devScore.apply(model.get()));
    return model.get();
  }

  /** A pruner is too good on its own training data, and its guesses would be trusted too much. */
  private List<QuantizedWeights> heldOutPruners() {
    return training
        .silent()
        .jackknife(
            "pruners",
            COARSE_FOLDS,
            treebank,
            rest -> {
              QuantizedWeights weights = trainCoarse(rest, List.of());
              return example -> weights;
            });
  }

  /** Returns the share of the right heads that a beam keeps, with gold tags. */
  private double recall(List<Example> examples, Beam beam) {
    long kept = 0;
    for (Example example : examples) {
      HeadPruner pruner =
          new HeadPruner(
              new HashedSentence(example.source().gold(), ClusterViews.NONE), example.coarse());
      DependencyTree tree = example.source().tree();
      for (int word = 1; word <= tree.size(); word++) {
        kept += pruner.survivors(word, beam).contains(tree.head(word)) ? 1 : 0;
      }
    }
    return (double) kept / words;
  }

  private Certainties sureLabels(List<TrainingTree> silver) {
    Certainties.Counter counter = new Certainties.Counter();
    for (TrainingTree example : Stream.concat(treebank.stream(), silver.stream()).toList()) {
      DependencyTree tree = example.tree();
      LabelFeatures arcs =
          new LabelFeatures(
              new HashedSentence(example.predicted(), ClusterViews.NONE), tree.heads(), features);
      for (int word = 1; word <= tree.size(); word++) {
        int label = labels.indexOf(tree.head(word), tree.label(word));
        if (label >= 0 && tree.head(word) > 0 && example.gaps().hasLabel(word)) {
          counter.add(arcs.context(tree.head(word), word), label);
        }
      }
    }
    return base == null ? counter.result() : base.labeler().confirmed(counter, labels);
  }

  private List<Example> examples(List<TrainingTree> trees, IntFunction<QuantizedWeights> coarse) {
    return IntStream.range(0, trees.size())
        .mapToObj(i -> new Example(trees.get(i), coarse.apply(i), bags.get(i % bags.size())))
        .toList();
  }

  private QuantizedWeights trainCoarse(List<TrainingTree> examples, List<TrainingTree> silver) {
    Features heads = new Features();
    Learner learner =
        MaxEnt.from(
            base == null ? null : base.arcs().coarse(), Training.tableBits(words, 4, 19), 0.2, 0);
    training
        .silent()
        .run(
            "pruner",
            COARSE_PASSES,
            examples,
            silver,
            (example, pass) -> {
              HashedSentence hashed = new HashedSentence(example.sentence(pass), ClusterViews.NONE);
              for (int dependent = 1; dependent <= hashed.size(); dependent++) {
                if (example.gaps().hasHead(dependent)) {
                  heads.clear();
                  new CoarseFeatures(hashed, dependent).addHeads(heads);
                  learner.learn(new Choice(heads, example.tree().head(dependent)));
                }
              }
            },
            () -> "");
    return learner.result().quantize();
  }

  private void learnHeads(
      HashedSentence hashed, TrainingTree source, Weights coarse, Beam beam, Learner learner) {
    DependencyTree tree = source.tree();
    HeadPruner pruner = new HeadPruner(hashed, coarse);
    ArcFeatures arcFeatures =
        new ArcFeatures(
            hashed, new CoarseHeads(hashed, pruner::bestHead), options.templates(), features);
    for (int dependent = 1; dependent <= hashed.size(); dependent++) {
      IntList heads = pruner.survivors(dependent, beam);
      int survivors = heads.size();
      if (!heads.contains(tree.head(dependent))) {
        heads.add(tree.head(dependent));
      }
      int chosen = 0;
      if (heads.size() > 1) {
        arcFeatures.describeHeads(heads, dependent);
        chosen = options.templates().hasHistory() ? best(survivors, learner) : 0;
        if (source.gaps().hasHead(dependent)) {
          learner.learn(new Choice(features, heads.indexOf(tree.head(dependent))));
        }
      }
      arcFeatures.choose(heads.getInt(chosen), dependent);
    }
  }

  /** A history of the learner's own choices has mistakes in it, as it will in use. */
  private int best(int survivors, Learner learner) {
    return Scores.argMax(Arrays.copyOf(features.scores(learner.current()), survivors));
  }

  private void learnLabels(HashedSentence hashed, TrainingTree source) {
    DependencyTree tree = source.tree();
    LabelFeatures arcs = new LabelFeatures(hashed, tree.heads(), features);
    for (int dependent = 1; dependent <= hashed.size(); dependent++) {
      int head = tree.head(dependent);
      int correct = labels.indexOf(head, tree.label(dependent));
      if (correct >= 0 && source.gaps().hasLabel(dependent)) {
        arcs.of(head, dependent).dropOut(LABEL_DROPOUT, random);
        labelLearner.learn(labels.classes(head).example(features, correct));
      }
    }
  }
}

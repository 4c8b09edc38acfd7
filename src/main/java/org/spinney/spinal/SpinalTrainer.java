package org.spinney.spinal;

import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.spinney.eval.DerivationLoss;
import org.spinney.eval.DerivationScores;
import org.spinney.learn.Learner;
import org.spinney.learn.LineSearch;
import org.spinney.learn.Perceptron;
import org.spinney.learn.Scores;
import org.spinney.learn.Training;
import org.spinney.options.Choices;
import org.spinney.syntax.Derivation;
import org.spinney.syntax.KBest;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.Spine;

/** Learns a {@link SpinalModel} by the averaged perceptron with a margin. */
public final class SpinalTrainer {
  private static final double MARGIN = 40;

  /** A whole history of easy-first choices differs from the right one in more features. */
  private static final double EASY_FIRST_MARGIN = 100;

  /**
   * How often a pass shows a sentence that has an adjunction, which is too rare to learn otherwise.
   */
  private static final int ADJUNCTION_SHOWINGS = 8;

  private static final int WRAPPING_SHOWINGS = 16;
  private static final int FOLDS = 4;
  private static final int TRAINING_TAGS = 2;
  private static final int SCALING_SENTENCES = 400;

  /** The scale that English dev data gives, for a run that has none. */
  private static final float DEFAULT_SCALE = 0.025f;

  private final List<Example> treebank;
  private final Options options;
  private final Training training;

  /**
   * A derivation without empty elements, and its sentence as a tagger that was trained without it
   * tags it.
   */
  public record Example(Linkage gold, Sentence predicted) {
    /** Returns the sentence with the treebank's tags. */
    public Sentence sentence() {
      return new Sentence(gold.links().stream().map(Link::word).toList());
    }
  }

  /**
   * What to train.
   *
   * @param level 1 if the bidirectional parser's features see the neighbouring fragments, else 0
   */
  public record Options(Strategy strategy, int level, int passes) {
    /** The number of passes that is best on dev data for its time. */
    public static final int DEFAULT_PASSES = 8;

    public Options {
      if (level < 0 || level > 1 || passes < 1) {
        throw new IllegalArgumentException("level must be 0 or 1, and passes at least 1");
      }
    }

    @Override
    public String toString() {
      return "strategy=%s level=%d passes=%d".formatted(Choices.name(strategy), level, passes);
    }
  }

  /** Prepares to train. The incremental parser needs derivations with spines. */
  public SpinalTrainer(List<Example> all, Options options, Training training) {
    boolean bare = !options.strategy().isIncremental();
    treebank =
        all.stream()
            .filter(example -> example.gold().size() <= SpinalOptions.MAX_PIECE)
            .map(
                example ->
                    bare
                        ? new Example(example.gold().withoutSpines(), example.predicted())
                        : example)
            .toList();
    if (treebank.isEmpty()
        || (!bare
            && treebank.stream()
                .anyMatch(example -> example.gold().link(0).spine().equals(Spine.NONE)))) {
      throw new IllegalArgumentException(
          treebank.isEmpty()
              ? "the treebank has no sentence short enough to learn from"
              : "the incremental parser learns from spines, and the treebank has none");
    }
    this.options = options;
    this.training = training;
  }

  /**
   * Trains, scores the dev derivations after each pass, and tunes the scale on them. There may be
   * none.
   */
  public SpinalModel train(List<Derivation> dev) {
    SpinalModel model =
        train(
            treebank,
            training,
            current ->
                dev.isEmpty()
                    ? ""
                    : DerivationScores.of(
                            dev,
                            dev.stream()
                                .map(
                                    gold ->
                                        List.of(
                                            current
                                                .parse(gold.sentence(), SpinalOptions.DEFAULT)
                                                .best()))
                                .toList())
                        .summary());
    return dev.isEmpty() ? model : model.withScale(bestScale(model.withScale(1), dev));
  }

  /** Applies to each example a parser that was trained without it. */
  public <R> List<R> jackknife(SpinalModel model, BiFunction<Example, SpinalModel, R> use) {
    return training.jackknife(
        "jackknifing k-best lists",
        FOLDS,
        treebank,
        rest -> {
          SpinalModel heldOut =
              train(rest, training.silent(), unused -> "").withScale(model.scale());
          return example -> use.apply(example, heldOut);
        });
  }

  private SpinalModel train(
      List<Example> examples, Training how, Function<SpinalModel, String> devScore) {
    List<Linkage> linkages = examples.stream().map(Example::gold).toList();
    Grammar grammar =
        new Grammar(
            options.strategy(),
            options.level(),
            SpinalLexicon.of(linkages),
            AttestedOperations.of(linkages));
    double margin = options.strategy() == Strategy.EASY_FIRST ? EASY_FIRST_MARGIN : MARGIN;
    Learner learner =
        new Perceptron(
            Training.tableBits(linkages.stream().mapToLong(Linkage::size).sum(), 16, 22), margin);
    Supplier<SpinalModel> model =
        () -> new SpinalModel(grammar, learner.result().quantize(), DEFAULT_SCALE);
    how.run(
        Choices.name(options.strategy()) + " spinal parser",
        options.passes(),
        IntStream.range(0, examples.size())
            .boxed()
            .flatMap(i -> Collections.nCopies(showings(examples.get(i).gold()), i).stream())
            .toList(),
        (index, pass) -> {
          Example example = examples.get(index);
          boolean goldTags = (index + pass) % 3 > 0;
          grammar.learn(
              goldTags ? example.sentence() : example.predicted(),
              new Teacher(example.gold(), learner, margin),
              new SpinalOptions(
                  1, null, true, goldTags ? 1 : TRAINING_TAGS, SpinalOptions.MAX_PIECE));
        },
        () -> devScore.apply(model.get()));
    return model.get();
  }

  private static int showings(Linkage gold) {
    if (gold.links().stream().noneMatch(link -> link.step() == Step.ADJOIN)) {
      return 1;
    }
    Derivation derivation = gold.derivation();
    return IntStream.range(0, derivation.size()).anyMatch(derivation::wraps)
        ? WRAPPING_SHOWINGS
        : ADJUNCTION_SHOWINGS;
  }

  /** Returns the scale that makes the best derivation of each list most probable. */
  private static double bestScale(SpinalModel model, List<Derivation> dev) {
    List<Derivation> sample =
        IntStream.range(0, dev.size())
            .filter(i -> i % (1 + dev.size() / SCALING_SENTENCES) == 0)
            .mapToObj(dev::get)
            .toList();
    List<KBest<Derivation>> lists =
        sample.stream()
            .map(
                gold ->
                    model.parse(
                        gold.sentence(),
                        new SpinalOptions(10, null, true, 1, SpinalOptions.MAX_PIECE)))
            .toList();
    int[] oracles =
        IntStream.range(0, lists.size())
            .map(
                i ->
                    Scores.argMax(
                        lists.get(i).trees().stream()
                            .mapToDouble(
                                tree -> -DerivationLoss.INSTANCE.between(sample.get(i), tree))
                            .toArray()))
            .toArray();
    return LineSearch.bestScale(
        scale ->
            IntStream.range(0, oracles.length)
                .mapToDouble(
                    i ->
                        -Scores.logSoftmax(Scores.scaled(lists.get(i).scores(), scale))[oracles[i]])
                .sum());
  }
}

package org.spinney.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spinney.assembly.trees.Dependencies;
import org.spinney.decode.Example;
import org.spinney.decode.ParseOptions;
import org.spinney.eval.AttachmentLoss;
import org.spinney.eval.AttachmentScores;
import org.spinney.format.ConllSentence;
import org.spinney.format.Decimals;
import org.spinney.learn.Progress;
import org.spinney.learn.Training;
import org.spinney.mbr.Decision;
import org.spinney.mbr.DependencyDecoder;
import org.spinney.mbr.Estimator;
import org.spinney.mbr.MbrTrainer;
import org.spinney.mbr.Mode;
import org.spinney.mst.Cascade;
import org.spinney.mst.ParserModel;
import org.spinney.mst.ParserTrainer;
import org.spinney.mst.TrainingTree;
import org.spinney.mst.features.Templates;
import org.spinney.options.Choices;
import org.spinney.rerank.Representation;
import org.spinney.rerank.RerankerLearner;
import org.spinney.rerank.RerankerModel;
import org.spinney.rerank.RerankerOptions;
import org.spinney.rerank.RerankerTrainer;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Parsed;
import org.spinney.syntax.Sentence;

/**
 * Prints the dev scores of every reranking learner, representation and MBR mode in Markdown. The
 * lists are those of a model of single arcs, as in Hall 2007. They are jackknifed once, with gold
 * tags, and shared by all rows.
 */
public final class Rerankers {
  private static final Training TRAINING = new Training(Training.DEFAULT_SEED, Progress.SILENT);
  private static final ParseOptions FIFTY_BEST =
      ParseOptions.DEFAULT.withK(50).withProjective(false);
  private static final double LAMBDA = 100;

  private final Dependencies kind;
  private final List<Example<DependencyTree>> train;
  private final List<Example<DependencyTree>> dev;

  private Rerankers(List<ConllSentence> treebank, List<ConllSentence> devTreebank) {
    ParserTrainer trainer =
        new ParserTrainer(
            treebank.stream()
                .map(gold -> new TrainingTree(gold.tree(), gold.sentence(), gold.sentence()))
                .toList(),
            ParserTrainer.Options.DEFAULT.with(Templates.LEAN),
            TRAINING);
    ParserModel parser = trainer.train(null, List.of());
    kind = new Dependencies(parser.gradient());
    train =
        trainer.jackknife(
            null, parser.tuning(), (tree, heldOut) -> example(tree.gold(), tree.tree(), heldOut));
    dev =
        devTreebank.stream()
            .map(gold -> example(gold.sentence(), gold.tree(), parser.parser()))
            .toList();
  }

  private static Example<DependencyTree> example(
      Sentence sentence, DependencyTree gold, Cascade parser) {
    return new Example<>(sentence, parser.parse(sentence, List.of(), FIFTY_BEST).trees(), gold);
  }

  /** Takes the train and dev treebanks. */
  public static void main(String[] args) throws IOException {
    Rerankers table = new Rerankers(Data.conll(Path.of(args[0])), Data.conll(Path.of(args[1])));
    List<RerankerOptions> rows = variants();
    System.out.println("| Learner | Representation | Choice | UAS | LAS |\n|---|---|---|--:|--:|");
    System.out.print(
        table.row("none | -", "first", i -> table.dev.get(i).list().best())
            + table.mbrRows("none | -", null, Estimator.BASE));
    TRAINING.inParallel(rows.size(), i -> table.rows(rows.get(i))).forEach(System.out::print);
  }

  private static List<RerankerOptions> variants() {
    int passes = RerankerOptions.DEFAULT.passes();
    List<RerankerOptions> variants = new ArrayList<>();
    for (Representation representation : Representation.values()) {
      variants.add(
          new RerankerOptions(RerankerLearner.MAXENT, representation, passes, true, false, 0));
    }
    for (RerankerLearner learner : List.of(RerankerLearner.SPLITTING, RerankerLearner.ORDINAL)) {
      variants.add(new RerankerOptions(learner, Representation.FEATURES, passes, false, false, 0));
      variants.add(new RerankerOptions(learner, Representation.FEATURES, passes, true, false, 0));
    }
    variants.add(
        new RerankerOptions(
            RerankerLearner.SPLITTING, Representation.FEATURES, passes, true, true, 0));
    variants.add(
        new RerankerOptions(
            RerankerLearner.ORDINAL, Representation.FEATURES, passes, true, false, LAMBDA));
    for (RerankerLearner learner : List.of(RerankerLearner.VOTED_PERCEPTRON, RerankerLearner.SVM)) {
      for (Representation representation :
          List.of(Representation.FEATURES, Representation.TREE_KERNEL, Representation.TOP)) {
        variants.add(new RerankerOptions(learner, representation, passes, true, false, 0));
      }
    }
    return variants;
  }

  private String rows(RerankerOptions options) {
    RerankerModel<DependencyTree> model =
        new RerankerTrainer<>(kind, options, TRAINING).train(train, unused -> "");
    String name = name(options) + " | " + Choices.name(options.representation());
    String rows =
        row(name, "best score", i -> model.choose(dev.get(i).sentence(), dev.get(i).list()));
    if (options.equals(RerankerOptions.DEFAULT)) {
      return rows
          + mbrRows(name, model, Estimator.EXPONENTIAL)
          + mbrRows(name, model, Estimator.SIGMOID);
    }
    boolean votes =
        options.learner() == RerankerLearner.VOTED_PERCEPTRON
            && options.representation() == Representation.FEATURES;
    return votes ? rows + mbrRows(name, model, Estimator.VOTES) : rows;
  }

  private static String name(RerankerOptions options) {
    String learner = Choices.name(options.learner());
    if (options.learner() != RerankerLearner.SPLITTING
        && options.learner() != RerankerLearner.ORDINAL) {
      return learner;
    }
    return learner
        + (options.unevenMargins() ? ", uneven" : ", even")
        + (options.updateEachPair() ? ", algorithm 6" : "")
        + (options.lambda() > 0 ? ", lambda " + Decimals.significant(options.lambda()) : "");
  }

  private String mbrRows(String name, RerankerModel<DependencyTree> reranker, Estimator estimator) {
    MbrTrainer<DependencyTree> tuner =
        new MbrTrainer<>(
            dev,
            reranker == null ? null : reranker::score,
            new DependencyDecoder(AttachmentLoss.MIXED, false));

    return Stream.of(Mode.values())
        .map(
            mode -> {
              List<Decision<DependencyTree>> decisions =
                  tuner.decide(estimator, tuner.bestScale(estimator, mode), mode);
              return row(
                  name,
                  "MBR " + Choices.name(mode) + ", " + Choices.name(estimator),
                  i -> decisions.get(i).best());
            })
        .collect(Collectors.joining());
  }

  private String row(String name, String choice, IntFunction<DependencyTree> chosen) {
    Iterator<DependencyTree> trees = IntStream.range(0, dev.size()).mapToObj(chosen).iterator();
    AttachmentScores scores =
        AttachmentScores.of(
            dev.stream().map(example -> new Parsed<>(example.sentence(), example.gold())).toList(),
            sentence -> trees.next());
    return "| %s | %s | %s | %s |%n"
        .formatted(
            name,
            choice,
            Decimals.percent(scores.unlabelled()),
            Decimals.percent(scores.labelled()));
  }
}

package org.spinney.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spinney.assembly.trees.Constituents;
import org.spinney.decode.Example;
import org.spinney.eval.EvalbParameters;
import org.spinney.eval.EvalbReport;
import org.spinney.learn.Progress;
import org.spinney.learn.Training;
import org.spinney.mbr.ConstituentDecoder;
import org.spinney.mbr.Decision;
import org.spinney.mbr.Estimator;
import org.spinney.mbr.MbrTrainer;
import org.spinney.mbr.Mode;
import org.spinney.options.Choices;
import org.spinney.pcfg.ConstituentModel;
import org.spinney.pcfg.ConstituentTrainer;
import org.spinney.pcfg.HeadRules;
import org.spinney.pcfg.TreeScore;
import org.spinney.rerank.Representation;
import org.spinney.rerank.RerankerModel;
import org.spinney.rerank.RerankerOptions;
import org.spinney.rerank.RerankerTrainer;
import org.spinney.store.ModelKind;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.Sentence;
import org.spinney.tag.TaggerModel;

/**
 * Prints, in Markdown, what Titov and Henderson measured ("Loss Minimization in Parse Reranking"):
 * each kernel on the most probable constituent trees, alone and followed by MBR.
 */
public final class Kernels {
  private static final Training TRAINING = new Training(Training.DEFAULT_SEED, Progress.SILENT);
  private static final int LIST = 20;

  private final TaggerModel tagger = Data.ENGLISH.load(TaggerModel.KIND, ModelKind.DEFAULT_VARIANT);
  private final Constituents kind;
  private final List<Example<ConstituentTree>> train;
  private final List<Example<ConstituentTree>> dev;
  private final List<Example<ConstituentTree>> test;
  private final EvalbReport mostProbable;

  private Kernels(
      List<ConstituentTree> trainTrees,
      List<ConstituentTree> devTrees,
      List<ConstituentTree> testTrees)
      throws IOException {
    ConstituentModel grammar = Data.ENGLISH.load(ConstituentModel.KIND, ModelKind.DEFAULT_VARIANT);
    kind = new Constituents(HeadRules.collins(), grammar.gradient());
    train =
        new ConstituentTrainer(trainTrees, ConstituentTrainer.Options.DEFAULT, TRAINING)
            .jackknife((index, heldOut) -> example(trainTrees.get(index), heldOut));
    dev = devTrees.parallelStream().map(gold -> example(gold, grammar)).toList();
    test = testTrees.parallelStream().map(gold -> example(gold, grammar)).toList();
    mostProbable = score(test.stream().map(example -> example.list().best()).toList());
  }

  /** Takes the train, dev and test treebanks. */
  public static void main(String[] args) throws IOException {
    Kernels table =
        new Kernels(
            Data.trees(Path.of(args[0])),
            Data.trees(Path.of(args[1])),
            Data.trees(Path.of(args[2])));
    System.out.println(
        "| Representation | F1 | Gain over the most probable | With MBR *rerank* | Its gain | With MBR *predict* | Its gain |");
    System.out.println("|---|--:|---|--:|---|--:|---|");
    System.out.println(
        "| None | " + f1(table.mostProbable) + " | | " + table.withMbr(null, table.mostProbable));
    Representation[] rows = Representation.values();
    TRAINING.inParallel(rows.length, i -> table.row(rows[i])).forEach(System.out::println);
  }

  private Example<ConstituentTree> example(ConstituentTree gold, ConstituentModel grammar) {
    Sentence tagged = tagger.tag(gold.sentence().untagged());
    return new Example<>(
        tagged,
        grammar
            .parse(tagged, LIST, ConstituentModel.DEFAULT_PIECE, TreeScore.MOST_PROBABLE)
            .trees(),
        gold);
  }

  private String row(Representation representation) {
    RerankerModel<ConstituentTree> reranker =
        new RerankerTrainer<>(kind, RerankerOptions.DEFAULT.with(representation), TRAINING)
            .train(train, unused -> "");
    EvalbReport alone =
        score(
            test.stream()
                .map(example -> reranker.choose(example.sentence(), example.list()))
                .toList());
    return "| `%s` | %s | %s"
        .formatted(
            Choices.name(representation), cells(alone, mostProbable), withMbr(reranker, alone));
  }

  /** Returns the cells of both modes, each with a scale that is tuned on dev data. */
  private String withMbr(RerankerModel<ConstituentTree> reranker, EvalbReport alone) {
    Estimator estimator = reranker == null ? Estimator.BASE : Estimator.EXPONENTIAL;
    MbrTrainer<ConstituentTree> tuner =
        new MbrTrainer<>(
            dev, reranker == null ? null : reranker::score, ConstituentDecoder.INSTANCE);
    MbrTrainer<ConstituentTree> tested =
        new MbrTrainer<>(
            test, reranker == null ? null : reranker::score, ConstituentDecoder.INSTANCE);
    return Stream.of(Mode.RERANK, Mode.PREDICT)
        .map(mode -> tested.decide(estimator, tuner.bestScale(estimator, mode), mode))
        .map(decisions -> cells(score(decisions.stream().map(Decision::best).toList()), alone))
        .collect(Collectors.joining(" | ", "", " |"));
  }

  private EvalbReport score(List<ConstituentTree> chosen) {
    return new EvalbReport(
        test.stream().map(Example::gold).toList(),
        chosen.stream().map(List::of).toList(),
        EvalbParameters.COLLINS);
  }

  private static String cells(EvalbReport report, EvalbReport baseline) {
    return Gains.cells(report.bySentence(), baseline.bySentence());
  }

  private static String f1(EvalbReport report) {
    return Gains.score(report.bySentence());
  }
}

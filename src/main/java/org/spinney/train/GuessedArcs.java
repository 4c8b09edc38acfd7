package org.spinney.train;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spinney.decode.ParseOptions;
import org.spinney.format.ConllRow;
import org.spinney.format.ConllSentence;
import org.spinney.graph.Pieces;
import org.spinney.learn.Training;
import org.spinney.mst.Cascade;
import org.spinney.mst.ParserLearner;
import org.spinney.mst.ParserTrainer;
import org.spinney.mst.TrainingTree;
import org.spinney.mst.features.ClusterViews;
import org.spinney.mst.features.Templates;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Gaps;
import org.spinney.syntax.Heads;

/**
 * Completes the trees in which some words have no head or no label. A parser's features need a
 * whole tree, so the gaps are filled by a quick parser that has learned from the rest. Each guess
 * is marked in MISC, and counts in no loss.
 */
final class GuessedArcs {
  private static final String MARK = "SpinneyGuessed";
  private static final String HEAD = "Head";
  private static final String LABEL = "Label";
  private static final int PASSES = 3;

  private GuessedArcs() {}

  /** Tells whether any word of a treebank has a label. If none has, {@code _} is the one label. */
  static boolean hasLabels(List<ConllSentence> treebank) {
    return treebank.stream()
        .flatMap(sentence -> sentence.words().stream())
        .anyMatch(word -> !word.deprel().equals(ConllRow.NONE));
  }

  static boolean isFinished(ConllSentence sentence, boolean hasLabels) {
    return sentence.words().stream()
        .noneMatch(
            word ->
                word.head().equals(ConllRow.NONE)
                    || (hasLabels && word.deprel().equals(ConllRow.NONE)));
  }

  /** Returns the guesses in a sentence that {@link #complete} has returned. */
  static Gaps gaps(ConllSentence sentence) {
    Set<Integer> labels = marked(sentence, MARK);
    return labels.isEmpty() ? Gaps.NONE : new Gaps(marked(sentence, MARK + "=" + HEAD), labels);
  }

  private static Set<Integer> marked(ConllSentence sentence, String mark) {
    return sentence.rows().stream()
        .filter(row -> row.misc().contains(mark))
        .map(row -> Integer.valueOf(row.id()))
        .collect(Collectors.toSet());
  }

  /** Returns a treebank in which every word has an arc. */
  static List<ConllSentence> complete(List<ConllSentence> treebank, Training training) {
    boolean hasLabels = hasLabels(treebank);
    long unfinished =
        treebank.stream().filter(sentence -> !isFinished(sentence, hasLabels)).count();
    if (unfinished == 0) {
      return treebank;
    }
    training.report(
        unfinished
            + " of "
            + treebank.size()
            + " trees are unfinished, and only the arcs that they have are learned from",
        () -> "");
    List<ConllSentence> marked =
        treebank.stream().map(sentence -> mark(sentence, hasLabels)).toList();
    Cascade parser = quickParser(marked, hasLabels, training);
    return marked.stream()
        .map(
            sentence ->
                gaps(sentence).isEmpty()
                    ? sentence
                    : sentence.withArcs(
                        parser
                            .parse(sentence.sentence(), sentence.arcs(), ParseOptions.DEFAULT)
                            .trees()
                            .best()
                            .arcs()))
        .toList();
  }

  private static Cascade quickParser(
      List<ConllSentence> marked, boolean hasLabels, Training training) {
    String anyLabel =
        marked.stream()
            .flatMap(sentence -> sentence.arcs().stream())
            .filter(arc -> arc.head() != 0)
            .flatMap(arc -> Stream.ofNullable(arc.label()))
            .findFirst()
            .orElse(ConllRow.NONE);
    List<TrainingTree> examples =
        marked.stream()
            .map(
                sentence ->
                    new TrainingTree(
                        placeholder(sentence, anyLabel, hasLabels),
                        sentence.sentence(),
                        sentence.sentence(),
                        gaps(sentence)))
            .toList();
    ParserTrainer.Options quick =
        new ParserTrainer.Options(
            ClusterViews.NONE, ParserLearner.MAXENT, PASSES, 1, Templates.LEAN, false);
    return new ParserTrainer(examples, quick, training.silent()).train(null, List.of()).parser();
  }

  private static ConllSentence mark(ConllSentence sentence, boolean hasLabels) {
    return sentence.mapWords(
        (row, position) ->
            row.arc() == null
                ? row.withMisc(MARK, HEAD)
                : hasLabels && row.deprel().equals(ConllRow.NONE)
                    ? row.withMisc(MARK, LABEL)
                    : row);
  }

  /**
   * The words without a head hang from the root word. They get labels that the treebank has anyway.
   */
  private static DependencyTree placeholder(
      ConllSentence sentence, String anyLabel, boolean hasLabels) {
    List<ConllRow> words = sentence.words();
    Heads heads = Pieces.join(List.of(Heads.of(new int[words.size()])), sentence.arcs());
    return new DependencyTree(
        heads,
        IntStream.rangeClosed(1, words.size())
            .mapToObj(
                word ->
                    !hasLabels || !words.get(word - 1).misc().contains(MARK)
                        ? words.get(word - 1).deprel()
                        : heads.head(word) == 0 ? "root" : anyLabel)
            .toList());
  }
}

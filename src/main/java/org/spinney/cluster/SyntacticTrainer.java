package org.spinney.cluster;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spinney.graph.Eisner;
import org.spinney.learn.Training;
import org.spinney.pcfg.ConstituentTrainer;
import org.spinney.pcfg.HeadRules;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Parsed;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.Word;

/** Learns {@link SyntacticClusters} from either kind of treebank. */
public final class SyntacticTrainer {
  private static final ConstituentTrainer.Options ONE_GRAMMAR =
      new ConstituentTrainer.Options(3, 1);

  private final ConstituentTrainer trainer;
  private final HeadRules headRules;

  /** Prepares to train on constituent trees. */
  public SyntacticTrainer(List<ConstituentTree> treebank, HeadRules headRules, Training training) {
    this.trainer = new ConstituentTrainer(treebank, ONE_GRAMMAR, training);
    this.headRules = headRules;
  }

  /**
   * Prepares to train on dependency trees. Each word heads one phrase, which is named after its
   * relation.
   */
  public static SyntacticTrainer ofDependencies(
      List<Parsed<DependencyTree>> treebank, Training training) {
    List<ConstituentTree> trees = treebank.stream().map(SyntacticTrainer::phrases).toList();
    Stream<String> tags =
        trees.stream().flatMap(tree -> tree.tags().stream()).map(ConstituentTree::label);
    return new SyntacticTrainer(
        trees, HeadRules.firstOf(tags.distinct().sorted().toList()), training);
  }

  private static ConstituentTree phrases(Parsed<DependencyTree> parsed) {
    int[][] dependents = Eisner.projectivize(parsed.tree().heads()).dependents();
    Parsed<DependencyTree> tagged =
        new Parsed<>(SyntacticClusters.withFinestTags(parsed.sentence()), parsed.tree());
    return ConstituentTree.root(
        Arrays.stream(dependents[0]).mapToObj(root -> phrase(root, dependents, tagged)).toList());
  }

  private static ConstituentTree phrase(
      int head, int[][] dependents, Parsed<DependencyTree> parsed) {
    Word word = parsed.sentence().word(head);
    return new ConstituentTree(
        DependencyTree.relation(parsed.tree().label(head)),
        IntStream.concat(Arrays.stream(dependents[head]), IntStream.of(head))
            .sorted()
            .mapToObj(
                child ->
                    child == head
                        ? ConstituentTree.tagged(String.valueOf(word.xpos()), word.form())
                        : phrase(child, dependents, parsed))
            .toList());
  }

  /** Trains on the whole treebank. */
  public SyntacticClusters train() {
    return new SyntacticClusters(trainer.train(unused -> ""), headRules);
  }

  /** Gives each sentence of the treebank the clusters of a grammar that was trained without it. */
  public List<Sentence> jackknife(List<Sentence> sentences, String name) {
    return trainer.jackknife(
        (index, heldOut) ->
            new SyntacticClusters(heldOut, headRules).annotate(sentences.get(index), name));
  }
}

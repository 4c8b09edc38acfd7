package org.spinney.decode;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spinney.constraint.ArcProbability;
import org.spinney.constraint.ScoredLabel;
import org.spinney.constraint.TreeConstraints;
import org.spinney.graph.GivenArcs;
import org.spinney.syntax.Candidate;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Heads;
import org.spinney.syntax.KBest;

/**
 * Labels the trees of one sentence under its constraints, so as to get the most labelled arcs
 * right. If a verb has two subjects, one of them often has the wrong head. So it is the less
 * probable of the two arcs that gets another label.
 */
final class ConstrainedLabeler {
  /** Even an arc that pruning has ruled out prefers one label to another. */
  private static final double MIN_PROBABILITY = 1e-3;

  private final ScoredSentence scored;
  private final GivenArcs given;
  private final ArcProbability arcs;

  ConstrainedLabeler(ScoredSentence scored, GivenArcs given, ArcProbability arcs) {
    this.scored = scored;
    this.given = given;
    this.arcs = arcs;
  }

  KBest<DependencyTree> label(KBest<Heads> trees) {
    return scored.label(trees).map(given::relabel).map(this::constrain);
  }

  /** Labels some trees, and ranks them as some options ask. */
  KBest<DependencyTree> rank(KBest<Heads> trees, ParseOptions options) {
    KBest<DependencyTree> plain = label(trees);
    if (options.labelling() == null || options.labelling() == Labelling.AFTERWARDS) {
      return plain;
    }
    List<LabelScores> scores =
        plain.trees().stream().map(tree -> LabelScores.of(scored, tree, given)).toList();
    List<Candidate<DependencyTree>> own =
        IntStream.range(0, plain.size())
            .mapToObj(
                i ->
                    new Candidate<>(
                        plain.tree(i), plain.candidates().get(i).score() + scores.get(i).total()))
            .toList();
    KBest<DependencyTree> list = KBest.top(options.k(), own);
    for (int i = 0; options.labelling() == Labelling.ALTERNATIVES && i < own.size(); i++) {
      double floor =
          list.size() < options.k() ? Double.NEGATIVE_INFINITY : list.scores()[list.size() - 1];
      Stream<Candidate<DependencyTree>> admitted =
          scores.get(i).alternatives(own.get(i).score(), floor).stream()
              .filter(other -> scored.constraints().admitsLabels(scored.sentence(), other.tree()));
      list = KBest.top(options.k(), Stream.concat(list.candidates().stream(), admitted).toList());
    }
    return list;
  }

  private DependencyTree constrain(DependencyTree tree) {
    TreeConstraints constraints = scored.constraints();
    if (constraints.admitsLabels(scored.sentence(), tree)) {
      return tree;
    }
    IntFunction<LabelChoices> choices = scored.labelChoices(tree.heads());
    return constraints.relabel(
        scored.sentence(),
        tree,
        word ->
            given.hasLabel(word)
                ? List.of(new ScoredLabel(tree.label(word), 0))
                : gains(choices.apply(word), arcs.of(tree.head(word), word)));
  }

  /** Returns for each label the probability that both it and its arc are right. */
  private static List<ScoredLabel> gains(LabelChoices choices, double arc) {
    double[] probabilities = choices.probabilities();
    ScoredLabel[] gains = new ScoredLabel[probabilities.length];
    Arrays.setAll(
        gains,
        i ->
            new ScoredLabel(
                choices.labels().get(i), Math.max(arc, MIN_PROBABILITY) * probabilities[i]));
    return List.of(gains);
  }
}

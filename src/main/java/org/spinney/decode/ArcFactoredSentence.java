package org.spinney.decode;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.spinney.constraint.TreeConstraints;
import org.spinney.graph.ArcScores;
import org.spinney.graph.GivenArcs;
import org.spinney.graph.GreedySearch;
import org.spinney.graph.RootRule;
import org.spinney.syntax.Arc;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Heads;
import org.spinney.syntax.KBest;
import org.spinney.syntax.Sentence;

/**
 * One sentence under an {@link ArcModel}, such as a network.
 *
 * @param labelBonus what another model adds to the score of a label, given the tree and the word
 */
public record ArcFactoredSentence(
    Sentence sentence,
    ArcModel model,
    Tuning tuning,
    TreeConstraints constraints,
    Function<Heads, IntFunction<ToDoubleFunction<String>>> labelBonus)
    implements ScoredSentence {

  /** Takes a model that decides alone. */
  public ArcFactoredSentence(
      Sentence sentence, ArcModel model, Tuning tuning, TreeConstraints constraints) {
    this(sentence, model, tuning, constraints, tree -> word -> label -> 0);
  }

  /** The piece has no bonus. */
  @Override
  public ArcFactoredSentence piece(Sentence words, int offset) {
    return new ArcFactoredSentence(words, model.piece(offset, words.size()), tuning, constraints);
  }

  @Override
  public Searches search(GivenArcs given, ParseOptions options) {
    ArcScores scores = model.arcs().scaled(tuning.scale());
    RootRule rule = given.constrain(scores, model.rootRule());
    boolean projective = tuning.projective(options);
    return new Searches(
        GreedySearch.orElse(
            scores, rule, projective, () -> Pruning.MODERATE.search(scores, rule, projective)),
        () -> Pruning.LOOSE.search(scores, rule, projective),
        null);
  }

  @Override
  public KBest<DependencyTree> label(KBest<Heads> trees) {
    List<Arc> arcs =
        trees.trees().stream().flatMap(tree -> arcs(tree).stream()).distinct().toList();
    List<double[]> scores = model.labels(arcs);
    Map<Arc, double[]> byArc = new HashMap<>();
    IntStream.range(0, arcs.size()).forEach(i -> byArc.put(arcs.get(i), scores.get(i)));
    return trees.map(
        tree -> {
          IntFunction<LabelChoices> choices =
              choices(tree, arc -> Objects.requireNonNull(byArc.get(arc)));
          return new DependencyTree(
              tree,
              IntStream.rangeClosed(1, tree.size())
                  .mapToObj(word -> choices.apply(word).best())
                  .toList());
        });
  }

  @Override
  public IntFunction<LabelChoices> labelChoices(Heads tree) {
    List<double[]> scores = model.labels(arcs(tree));
    return choices(tree, arc -> scores.get(arc.dependent() - 1));
  }

  private static List<Arc> arcs(Heads tree) {
    return IntStream.rangeClosed(1, tree.size())
        .mapToObj(word -> new Arc(tree.head(word), word, null))
        .toList();
  }

  private IntFunction<LabelChoices> choices(Heads tree, Function<Arc, double[]> scores) {
    IntFunction<ToDoubleFunction<String>> bonus = labelBonus.apply(tree);
    LabelSet labels = model.labelSet();
    return word -> {
      double[] own = scores.apply(new Arc(tree.head(word), word, null));
      ToDoubleFunction<String> others = bonus.apply(word);
      List<String> allowed = labels.labels(tree.head(word));
      return new LabelChoices(
          allowed,
          () ->
              allowed.stream()
                  .mapToDouble(label -> own[labels.indexOf(label)] + others.applyAsDouble(label))
                  .toArray(),
          null);
    };
  }
}

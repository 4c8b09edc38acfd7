package org.spinney.neural;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spinney.constraint.TreeConstraints;
import org.spinney.decode.LabelChoices;
import org.spinney.decode.LabelSet;
import org.spinney.decode.ParseOptions;
import org.spinney.decode.ScoredSentence;
import org.spinney.decode.Searches;
import org.spinney.graph.ArcScores;
import org.spinney.graph.GivenArcs;
import org.spinney.graph.RootRule;
import org.spinney.mst.Cascade;
import org.spinney.syntax.Arc;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Heads;
import org.spinney.syntax.KBest;
import org.spinney.syntax.Sentence;

/**
 * One sentence under a network, and under linear members if there are any.
 *
 * @param weights how the two are weighed; only its tuning counts if there are no members
 */
record NetworkScores(
    Sentence sentence,
    Encoding encoding,
    Inventory inventory,
    Mixture weights,
    Cascade.@Nullable Scored members,
    TreeConstraints constraints)
    implements ScoredSentence {

  @Override
  public NetworkScores piece(Sentence words, int offset) {
    return new NetworkScores(
        words,
        encoding.piece(offset, words.size()),
        inventory,
        weights,
        members == null ? null : members.piece(words, offset),
        constraints);
  }

  @Override
  public Searches search(GivenArcs given, ParseOptions options) {
    double scale = weights.tuning().scale();
    boolean projective = weights.tuning().projective(options);
    ArcScores scores = encoding.arcs().scaled(scale);
    RootRule rule = given.constrain(scores, inventory.rootRule());
    if (members == null || sentence.size() == 0) {
      return Searches.of(scores, rule, projective);
    }
    return members.searchBeside(
        scores, scale * weights.partWeight(), rule, given, options.withProjective(projective));
  }

  @Override
  public KBest<DependencyTree> label(KBest<Heads> trees) {
    List<Arc> arcs =
        trees.trees().stream().flatMap(tree -> arcs(tree).stream()).distinct().toList();
    List<double[]> scores = encoding.labels(arcs);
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
    List<double[]> scores = encoding.labels(arcs(tree));
    return choices(tree, arc -> scores.get(arc.dependent() - 1));
  }

  private static List<Arc> arcs(Heads tree) {
    return IntStream.rangeClosed(1, tree.size())
        .mapToObj(word -> new Arc(tree.head(word), word, null))
        .toList();
  }

  private IntFunction<LabelChoices> choices(Heads tree, Function<Arc, double[]> network) {
    IntFunction<ToDoubleFunction<String>> linear =
        members == null ? word -> label -> 0 : members.labelScores(tree);
    LabelSet labels = inventory.labels();
    return word -> {
      double[] own = network.apply(new Arc(tree.head(word), word, null));
      ToDoubleFunction<String> others = linear.apply(word);
      List<String> allowed = labels.labels(tree.head(word));
      return new LabelChoices(
          allowed,
          () ->
              allowed.stream()
                  .mapToDouble(
                      label ->
                          own[labels.indexOf(label)]
                              + weights.labelWeight() * others.applyAsDouble(label))
                  .toArray(),
          null);
    };
  }
}

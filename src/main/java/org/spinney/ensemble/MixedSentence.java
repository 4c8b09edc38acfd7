package org.spinney.ensemble;

import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.spinney.constraint.TreeConstraints;
import org.spinney.decode.ArcFactoredSentence;
import org.spinney.decode.LabelChoices;
import org.spinney.decode.ParseOptions;
import org.spinney.decode.Rescorer;
import org.spinney.decode.ScoredSentence;
import org.spinney.decode.Searches;
import org.spinney.decode.Shortlist;
import org.spinney.graph.ArcScores;
import org.spinney.graph.GivenArcs;
import org.spinney.graph.RootRule;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Heads;
import org.spinney.syntax.KBest;
import org.spinney.syntax.Sentence;

/**
 * One sentence under two models. The first chooses the likely arcs by the probabilities that it
 * would give alone, and the members add their scores to its own.
 */
final class MixedSentence implements ScoredSentence {
  private final ArcFactoredSentence alone;
  private final ArcFactoredSentence first;
  private final Rescorer members;
  private final Mixture weights;

  MixedSentence(ArcFactoredSentence alone, Rescorer members, Mixture weights) {
    this.alone = alone;
    this.members = members;
    this.weights = weights;
    first =
        new ArcFactoredSentence(
            alone.sentence(),
            alone.model(),
            weights.tuning(),
            alone.constraints(),
            this::labelBonus);
  }

  private IntFunction<ToDoubleFunction<String>> labelBonus(Heads tree) {
    IntFunction<ToDoubleFunction<String>> byWord = members.labelScores(tree);
    return word -> {
      ToDoubleFunction<String> scores = byWord.apply(word);
      return label -> weights.labelWeight() * scores.applyAsDouble(label);
    };
  }

  @Override
  public Sentence sentence() {
    return first.sentence();
  }

  @Override
  public Searches search(GivenArcs given, ParseOptions options) {
    if (sentence().size() == 0) {
      return first.search(given, options);
    }
    double scale = weights.tuning().scale();
    ArcScores scores = first.model().arcs().scaled(scale);
    RootRule rule = given.constrain(scores, first.model().rootRule());
    Shortlist likely = new Shortlist(scores, rule, alone.tuning().scale() / scale);
    return members.searchBeside(
        likely,
        scale * weights.partWeight(),
        given,
        options.withProjective(weights.tuning().projective(options)));
  }

  @Override
  public KBest<DependencyTree> label(KBest<Heads> trees) {
    return first.label(trees);
  }

  @Override
  public IntFunction<LabelChoices> labelChoices(Heads tree) {
    return first.labelChoices(tree);
  }

  @Override
  public TreeConstraints constraints() {
    return first.constraints();
  }

  @Override
  public ScoredSentence piece(Sentence words, int offset) {
    return new MixedSentence(alone.piece(words, offset), members.piece(words, offset), weights);
  }
}

package org.spinney.mst;

import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.spinney.constraint.TreeConstraints;
import org.spinney.decode.Decoding;
import org.spinney.decode.DependencyParser;
import org.spinney.decode.LabelChoices;
import org.spinney.decode.Labelling;
import org.spinney.decode.Parse;
import org.spinney.decode.ParseOptions;
import org.spinney.decode.Pruning;
import org.spinney.decode.Rescorer;
import org.spinney.decode.ScoredSentence;
import org.spinney.decode.Searches;
import org.spinney.decode.Shortlist;
import org.spinney.decode.Tuning;
import org.spinney.graph.ArcScores;
import org.spinney.graph.Eisner;
import org.spinney.graph.GivenArcs;
import org.spinney.graph.PartScorer;
import org.spinney.graph.RootRule;
import org.spinney.graph.Search;
import org.spinney.graph.SpanningTreeSearch;
import org.spinney.learn.Features;
import org.spinney.mst.features.HashedSentence;
import org.spinney.mst.features.LabelFeatures;
import org.spinney.syntax.Arc;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Heads;
import org.spinney.syntax.KBest;
import org.spinney.syntax.Sentence;

/**
 * A whole graph-based parser: a first-order model, which may only prune and label, and a model that
 * scores the surviving parts again. It is immutable and thread-safe.
 */
public final class Cascade implements DependencyParser {
  private final FirstStage first;
  private final @Nullable FactorModel rescorer;
  private final Tuning tuning;
  private final TreeConstraints constraints;
  private final Labelling labelling;

  /** Whether confidences allow for the heads that pruning has removed. */
  private final boolean doubtsPruning;

  Cascade(FirstStage first, @Nullable FactorModel rescorer, Tuning tuning) {
    this(first, rescorer, tuning, TreeConstraints.NONE, Labelling.AFTERWARDS, false);
  }

  private Cascade(
      FirstStage first,
      @Nullable FactorModel rescorer,
      Tuning tuning,
      TreeConstraints constraints,
      Labelling labelling,
      boolean doubtsPruning) {
    this.doubtsPruning = doubtsPruning;
    this.labelling = labelling;
    this.constraints = constraints;
    this.first = first;
    this.rescorer = rescorer;
    this.tuning = tuning;
  }

  public Tuning tuning() {
    return tuning;
  }

  /** Returns the labels that the parser predicts, sorted. */
  public List<String> labels() {
    return first.labeler().labels().all();
  }

  Cascade with(Tuning other) {
    return new Cascade(first, rescorer, other, constraints, labelling, doubtsPruning);
  }

  /** Returns this parser with constraints on its trees. */
  public Cascade under(TreeConstraints rules) {
    return new Cascade(first, rescorer, tuning, rules, labelling, doubtsPruning);
  }

  /** Returns whether labels count when a list is ranked, where the options do not say. */
  public Labelling labelling() {
    return labelling;
  }

  /** Returns this parser with another way of labelling. */
  public Cascade with(Labelling other) {
    return new Cascade(first, rescorer, tuning, constraints, other, doubtsPruning);
  }

  /**
   * Returns this parser with confidences that do, or do not, allow for the heads that pruning has
   * removed.
   */
  public Cascade doubtingPruning(boolean wanted) {
    return new Cascade(first, rescorer, tuning, constraints, labelling, wanted);
  }

  @Override
  public Parse parse(Sentence sentence, List<Arc> arcs, ParseOptions options) {
    return Decoding.parse(score(sentence), arcs, options.orElse(labelling));
  }

  /**
   * Returns a tagged sentence under this parser.
   *
   * @throws IllegalArgumentException if the sentence lacks a clustering that the model reads
   */
  public Scored score(Sentence sentence) {
    return new Scored(first.hashed(sentence));
  }

  /** One sentence under this parser, alone or as the linear part of a mixture. */
  public final class Scored implements ScoredSentence, Rescorer {
    private final HashedSentence hashed;

    private final SentenceLabeler labeler;

    private Scored(HashedSentence hashed) {
      this.hashed = hashed;
      labeler = new SentenceLabeler(first.labeler(), hashed);
    }

    @Override
    public Sentence sentence() {
      return hashed.sentence();
    }

    @Override
    public Scored piece(Sentence words, int offset) {
      return score(words);
    }

    @Override
    public Searches search(GivenArcs given, ParseOptions options) {
      ArcScores scores = arcScores(given, options);
      RootRule rule = given.constrain(scores, first.rootRule());
      boolean projective = tuning.projective(options);
      if (hashed.size() == 0 || rescorer == null) {
        return Searches.ofProbabilities(scores, rule, projective);
      }
      Guide guide = Guide.of(scores, rule, labeler, rescorer.design().pruning());
      return new Searches(
          rescored(guide, scores, rule, projective),
          rescorer.design().rescoresUnlikelyTrees()
              ? () ->
                  rescored(Guide.of(scores, rule, labeler, Pruning.LOOSE), scores, rule, projective)
              : () -> Pruning.LOOSE.search(scores, rule, projective),
          null,
          doubtsPruning ? guide::survival : word -> 1);
    }

    private Search rescored(Guide guide, ArcScores scores, RootRule rule, boolean projective) {
      FactorChart chart = chart(guide, rule);
      if (chart == null) {
        return new SpanningTreeSearch(scores, rule);
      }
      IntToDoubleFunction parts = Objects.requireNonNull(rescorer).scorer(chart.factors());
      return chart.search(factor -> tuning.scale() * parts.applyAsDouble(factor), projective);
    }

    /** The tuned scale is that of the last model, which the first order may not be. */
    private ArcScores arcScores(GivenArcs given, ParseOptions options) {
      return first
          .arcs()
          .score(
              hashed,
              given,
              options.bagging(),
              rescorer == null ? tuning.scale() : Tuning.DEFAULT_SCALE);
    }

    /** Returns null if there is no projective tree, which only given arcs that cross can cause. */
    private @Nullable FactorChart chart(Guide guide, RootRule rule) {
      FactorModel model = Objects.requireNonNull(rescorer);
      Eisner chart = Eisner.of(guide.arcs(), rule, model.order() == Order.GRANDPARENTS);
      return chart == null ? null : new FactorChart(chart, new Factors(hashed, guide, model), rule);
    }

    @Override
    public Searches searchBeside(
        Shortlist likely, double weight, GivenArcs given, ParseOptions options) {
      ArcScores other = likely.scores();
      RootRule rule = likely.rule();
      ArcScores scores = arcScores(given, options);
      given.constrain(scores, rule);
      FactorChart chart = chart(Guide.of(scores, rule, labeler, likely), rule);
      if (chart == null) {
        return Searches.of(other, rule, false);
      }
      Factors factors = chart.factors();
      IntToDoubleFunction parts = Objects.requireNonNull(rescorer).scorer(factors);
      boolean projective = tuning.projective(options);
      return new Searches(
          chart.search(
              factor -> factors.arcScore(factor, other) + weight * parts.applyAsDouble(factor),
              projective),
          () -> Pruning.LOOSE.search(other, rule, projective),
          null,
          likely::survival);
    }

    /** Returns the score of each of some trees, which pruning may not have left. */
    double[] scores(List<Heads> trees) {
      ArcScores arcs = arcScores(GivenArcs.NONE, ParseOptions.DEFAULT);
      if (rescorer == null) {
        return trees.stream().mapToDouble(PartScorer.firstOrder(arcs)::score).toArray();
      }
      Guide guide =
          Guide.of(
              arcs,
              first.rootRule(),
              labeler,
              (head, word) -> trees.stream().anyMatch(tree -> tree.head(word) == head));
      Factors factors = new Factors(hashed, guide, rescorer);
      PartScorer parts = factors.scorer(rescorer.scorer(factors));
      return trees.stream().mapToDouble(tree -> tuning.scale() * parts.score(tree)).toArray();
    }

    @Override
    public KBest<DependencyTree> label(KBest<Heads> trees) {
      return trees.map(labeler::label);
    }

    @Override
    public IntFunction<LabelChoices> labelChoices(Heads tree) {
      List<LabelChoices> choices = labeler.choices(tree);
      return word -> choices.get(word - 1);
    }

    @Override
    public TreeConstraints constraints() {
      return constraints;
    }

    @Override
    public IntFunction<ToDoubleFunction<String>> labelScores(Heads tree) {
      LabelFeatures arcs = new LabelFeatures(hashed, tree, new Features());
      return word -> first.labeler().scorer(tree.head(word), arcs.of(tree.head(word), word));
    }
  }
}

package org.spinney.mst;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spinney.graph.Arborescences;
import org.spinney.graph.ArcScores;
import org.spinney.graph.Eisner;
import org.spinney.graph.PartScorer;
import org.spinney.graph.RootRule;
import org.spinney.learn.Spelling;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelKind;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;
import org.spinney.syntax.Arc;
import org.spinney.syntax.Candidate;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Heads;
import org.spinney.syntax.KBest;
import org.spinney.syntax.Sentence;

/**
 * A graph-based dependency parser of the first or second order. It is immutable and thread-safe.
 */
public final class ParserModel implements Storable {
  /** The kind of file that holds this model. */
  public static final ModelKind<ParserModel> KIND =
      new ModelKind<>("mst", 1, ParserModel.class, ParserModel::read);

  /** Training with a margin inflates weights; this about undoes it, unless dev data says better. */
  static final float USUAL_SCALE = 0.6f;

  /** A longer sentence is never pruned loosely, since its chart could fill the heap. */
  private static final int MAX_LOOSE = 60;

  private final FirstOrderModel firstOrder;
  private final Labeler labeler;
  private final RootRule rootRule;
  private final @Nullable SecondOrderModel secondOrder;
  private final boolean projective;

  /** Turns the scores of the highest order into log probabilities. */
  private final float scale;

  ParserModel(
      FirstOrderModel firstOrder,
      Labeler labeler,
      RootRule rootRule,
      @Nullable SecondOrderModel secondOrder,
      boolean projective,
      float scale) {
    this.firstOrder = firstOrder;
    this.labeler = labeler;
    this.rootRule = rootRule;
    this.secondOrder = secondOrder;
    this.projective = projective;
    this.scale = scale;
  }

  /** Returns the best tree of a tagged sentence. */
  public DependencyTree parse(Sentence sentence) {
    return parse(sentence, List.of(), ParseOptions.DEFAULT).trees().best();
  }

  /**
   * Returns the best trees of a tagged sentence that contain some given arcs.
   *
   * @throws IllegalArgumentException if no tree can contain them all
   */
  public Parse parse(Sentence sentence, List<Arc> arcs, ParseOptions options) {
    GivenArcs given = GivenArcs.of(arcs, sentence.size());
    Atoms atoms = new Atoms(sentence);
    if (sentence.size() > options.maxSentenceLength()) {
      return parseInPieces(sentence, atoms, given, options);
    }
    Search search = search(atoms, given, options, Pruning.TIGHT);
    KBest<Heads> trees = search.kBest(options.k());
    if (trees.size() < options.k() && search instanceof ChartSearch && atoms.size() <= MAX_LOOSE) {
      search = search(atoms, given, options, Pruning.LOOSE);
      trees = search.kBest(options.k());
    }
    List<double[]> probabilities =
        options.confidence()
            ? trees.trees().stream().map(search.marginals()::of).toList()
            : List.of();
    return new Parse(labeler.label(atoms, trees).map(given::relabel), probabilities);
  }

  /** Returns the best spanning trees under the first-order model, without labels. */
  public KBest<Heads> spanningTrees(Sentence sentence, int k) {
    return Arborescences.kBest(
        firstOrder.score(new Atoms(sentence), ParseOptions.DEFAULT.bagging(), scale), rootRule, k);
  }

  private Search search(Atoms atoms, GivenArcs given, ParseOptions options, Pruning pruning) {
    ArcScores scores =
        firstOrder.score(atoms, options.bagging(), secondOrder == null ? scale : USUAL_SCALE);
    RootRule rule = given.constrain(scores, rootRule);
    boolean nested = Objects.requireNonNullElse(options.projective(), projective);
    if (atoms.size() == 0 || (secondOrder == null && !nested)) {
      return new SpanningTreeSearch(scores, rule);
    }
    Guide guide = Guide.of(atoms, scores, rule, labeler, pruning);
    Eisner chart = Eisner.of(guide.arcs(), rule, secondOrder != null && secondOrder.grandparents());
    if (chart == null) {
      // Only given arcs that cross can leave no projective tree.
      return new SpanningTreeSearch(scores, rule);
    }
    return secondOrder == null
        ? new ChartSearch(chart, chart.score(PartScorer.firstOrder(scores)), null)
        : secondOrder.search(chart, atoms, guide, scale, nested ? null : rule);
  }

  private Parse parseInPieces(
      Sentence sentence, Atoms atoms, GivenArcs given, ParseOptions options) {
    List<Heads> trees = new ArrayList<>();
    DoubleList probabilities = new DoubleArrayList();
    double score = 0;
    for (Sentence piece :
        sentence.cut(options.maxSentenceLength(), word -> Spelling.isPunctuation(word.form()))) {
      Search search = search(new Atoms(piece), new GivenArcs(List.of()), options, Pruning.TIGHT);
      Candidate<Heads> best = search.kBest(1).candidates().get(0);
      trees.add(best.tree());
      score += best.score();
      if (options.confidence()) {
        probabilities.addAll(DoubleList.of(search.marginals().of(best.tree())));
      }
    }
    KBest<Heads> joined =
        new KBest<>(List.of(new Candidate<>(Pieces.join(trees, given.arcs()), score)));
    List<double[]> confidence =
        options.confidence()
            ? List.of(Pieces.probabilities(trees, probabilities.toDoubleArray(), given.arcs()))
            : List.of();
    return new Parse(labeler.label(atoms, joined).map(given::relabel), confidence);
  }

  /** Returns what the first-order part of this model makes of a sentence. */
  Guide guide(Sentence sentence) {
    Atoms atoms = new Atoms(sentence);
    return Guide.of(
        atoms,
        firstOrder.score(atoms, ParseOptions.DEFAULT.bagging(), USUAL_SCALE),
        rootRule,
        labeler,
        Pruning.TIGHT);
  }

  ParserModel withSecondOrder(SecondOrderModel model) {
    return new ParserModel(firstOrder, labeler, rootRule, model, true, scale);
  }

  ParserModel withProjective(boolean nested) {
    return new ParserModel(firstOrder, labeler, rootRule, secondOrder, nested, scale);
  }

  ParserModel withScale(double newScale) {
    return new ParserModel(
        firstOrder, labeler, rootRule, secondOrder, projective, (float) newScale);
  }

  /** Returns the gradient of the first-order model. */
  public ArcGradient gradient() {
    return new ArcGradient(firstOrder.coarse());
  }

  /** Returns this model with what dev data decided for another. */
  ParserModel tunedLike(ParserModel other) {
    return withProjective(other.projective).withScale(other.scale);
  }

  /** Tells whether training found it best to rule out crossing arcs. */
  public boolean isProjective() {
    return projective;
  }

  /** Returns the labels that the model predicts, sorted. */
  public List<String> labels() {
    return Stream.concat(labeler.labels().labels(0).stream(), labeler.labels().labels(1).stream())
        .distinct()
        .sorted()
        .toList();
  }

  private static ParserModel read(ModelInput in) {
    return new ParserModel(
        FirstOrderModel.read(in),
        Labeler.read(in),
        in.readBoolean() ? RootRule.SINGLE : RootRule.MULTIPLE,
        in.readBoolean() ? SecondOrderModel.read(in) : null,
        in.readBoolean(),
        in.readFloat());
  }

  /**
   * Writes the first-order model, the labeler, whether trees have one root, whether there is a
   * second-order model and then that, whether trees are projective, and the scale.
   */
  @Override
  public void write(ModelOutput out) {
    firstOrder.write(out);
    labeler.write(out);
    out.writeBoolean(rootRule == RootRule.SINGLE);
    out.writeBoolean(secondOrder != null);
    if (secondOrder != null) {
      secondOrder.write(out);
    }
    out.writeBoolean(projective);
    out.writeFloat(scale);
  }
}

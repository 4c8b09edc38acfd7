package org.spinney.mst;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spinney.decode.LabelScores;
import org.spinney.decode.ParseOptions;
import org.spinney.decode.Tuning;
import org.spinney.graph.Arborescences;
import org.spinney.graph.GivenArcs;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelKind;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Heads;
import org.spinney.syntax.KBest;
import org.spinney.syntax.Sentence;

/**
 * A graph-based dependency parser of the first or second order. It is immutable and thread-safe.
 */
public final class ParserModel implements Storable {
  /** The kind of file that holds this model. Since version 3, its labels need not be sorted. */
  public static final ModelKind<ParserModel> KIND =
      new ModelKind<>("mst", 3, ParserModel.class, ParserModel::read);

  private final FirstStage first;
  private final @Nullable Member secondOrder;
  private final Tuning tuning;

  ParserModel(FirstStage first, @Nullable Member secondOrder, Tuning tuning) {
    this.first = first;
    this.secondOrder = secondOrder;
    this.tuning = tuning;
  }

  FirstStage first() {
    return first;
  }

  @Nullable Member secondOrder() {
    return secondOrder;
  }

  /** Returns the parser. */
  public Cascade parser() {
    return new Cascade(first, secondOrder, tuning);
  }

  /** Returns the parser in which this model prunes and labels, and another scores. */
  public Cascade rescoredBy(FactorModel rescorer, Tuning itsTuning) {
    return new Cascade(first, rescorer, itsTuning);
  }

  /** Returns the trees of a sentence that this model leaves for another to score. */
  public FactorChart chart(Sentence sentence, FactorTemplates templates) {
    return FactorChart.of(
        first.hashed(sentence), first.guide(sentence, List.of()), first.rootRule(), templates);
  }

  /** Returns the best spanning trees under the first-order model, without labels. */
  public KBest<Heads> spanningTrees(Sentence sentence, int k) {
    return Arborescences.kBest(
        first
            .arcs()
            .score(
                first.hashed(sentence),
                GivenArcs.NONE,
                ParseOptions.DEFAULT.bagging(),
                tuning.scale()),
        first.rootRule(),
        k);
  }

  /**
   * Judges another parser's trees, and returns two scores for each: that of its heads, and the log
   * probability of its labels.
   */
  public List<double[]> judge(Sentence sentence, List<DependencyTree> trees) {
    Cascade.Scored scored = parser().score(sentence);
    return List.of(
        scored.scores(trees.stream().map(DependencyTree::heads).toList()),
        trees.stream()
            .mapToDouble(tree -> LabelScores.of(scored, tree, GivenArcs.NONE).total())
            .toArray());
  }

  /** Returns the gradient of the first-order model, without any history. */
  public ArcGradient gradient() {

    return new ArcGradient(first.arcs().coarse(), first.arcs().templates().withoutHistory());
  }

  public Tuning tuning() {
    return tuning;
  }

  public static ParserModel read(ModelInput in) {
    return new ParserModel(
        FirstStage.read(in), in.readBoolean() ? Member.read(in) : null, Tuning.read(in));
  }

  /**
   * Writes the first stage, whether there is a second-order model and then that, and the tuning.
   */
  @Override
  public void write(ModelOutput out) {
    first.write(out);
    out.writeBoolean(secondOrder != null);
    if (secondOrder != null) {
      secondOrder.write(out);
    }
    tuning.write(out);
  }
}

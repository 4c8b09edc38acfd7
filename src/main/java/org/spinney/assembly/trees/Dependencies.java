package org.spinney.assembly.trees;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.spinney.eval.AttachmentLoss;
import org.spinney.learn.SharedParts;
import org.spinney.learn.Spelling;
import org.spinney.mst.ArcGradient;
import org.spinney.mst.ParserModel;
import org.spinney.mst.features.ClusterViews;
import org.spinney.mst.features.TreeFeatures;
import org.spinney.rerank.TreeKind;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Loss;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.Word;

/**
 * Dependency trees, as a reranker sees them.
 *
 * @param gradient the parser's model, if a kernel is derived from it
 * @param views the clusters that the features read
 * @param judges other parsers, whose scores of each tree are added to the reranker's own
 */
public record Dependencies(
    @Nullable ArcGradient gradient, ClusterViews views, List<ParserModel> judges)
    implements TreeKind<DependencyTree> {
  static final String NAME = "dependencies";

  /** Creates the kind without clusters or judges. */
  public Dependencies(@Nullable ArcGradient gradient) {
    this(gradient, ClusterViews.NONE, List.of());
  }

  @Override
  public Class<DependencyTree> type() {
    return DependencyTree.class;
  }

  @Override
  public Loss<DependencyTree> loss() {
    return AttachmentLoss.MIXED;
  }

  @Override
  public void describe(Sentence sentence, List<DependencyTree> trees, SharedParts parts) {
    TreeFeatures.describe(sentence, views, trees, parts);
  }

  @Override
  public boolean hasJudges() {
    return !judges.isEmpty();
  }

  @Override
  public List<double[]> judge(Sentence sentence, List<DependencyTree> trees) {
    return judges.stream().flatMap(judge -> judge.judge(sentence, trees).stream()).toList();
  }

  @Override
  public void describeGradient(Sentence sentence, List<DependencyTree> trees, SharedParts parts) {
    Objects.requireNonNull(gradient).describe(sentence, trees, parts);
  }

  /**
   * A word's phrase has the word's label, and holds the tagged word among its dependents' phrases.
   */
  @Override
  public ConstituentTree asRules(Sentence sentence, DependencyTree tree) {
    return phrase(sentence, tree, tree.heads().dependents(), 0);
  }

  private static ConstituentTree phrase(
      Sentence sentence, DependencyTree tree, int[][] dependents, int head) {
    List<ConstituentTree> children = new ArrayList<>();
    int before = 0;
    for (int dependent : dependents[head]) {
      children.add(phrase(sentence, tree, dependents, dependent));
      before += dependent < head ? 1 : 0;
    }
    if (head == 0) {
      return new ConstituentTree("", children);
    }
    Word word = sentence.word(head);
    children.add(
        before, ConstituentTree.tagged(String.valueOf(word.upos()), Spelling.fold(word.form())));
    return new ConstituentTree(tree.label(head), children);
  }

  @Override
  public TreeKind<DependencyTree> withoutGradient() {
    return new Dependencies(null, views, judges);
  }

  static Dependencies read(ModelInput in) {
    ArcGradient gradient = in.readBoolean() ? ArcGradient.read(in) : null;
    return in.version() < 2
        ? new Dependencies(gradient)
        : new Dependencies(gradient, ClusterViews.read(in), in.readAll(ParserModel::read));
  }

  @Override
  public void write(ModelOutput out) {
    out.writeString(NAME);
    out.writeBoolean(gradient != null);
    if (gradient != null) {
      gradient.write(out);
    }
    views.write(out);
    out.writeAll(judges);
  }
}

package org.spinney.assembly.trees;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.spinney.eval.BracketLoss;
import org.spinney.learn.SharedParts;
import org.spinney.pcfg.HeadRules;
import org.spinney.pcfg.PhraseFeatures;
import org.spinney.pcfg.RuleCounts;
import org.spinney.rerank.TreeKind;
import org.spinney.store.ModelOutput;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.Loss;
import org.spinney.syntax.Sentence;

/** Constituent trees, as a reranker sees them. Another parser's lists come without a gradient. */
public record Constituents(HeadRules headRules, @Nullable RuleCounts gradient)
    implements TreeKind<ConstituentTree> {
  static final String NAME = "constituents";

  @Override
  public Class<ConstituentTree> type() {
    return ConstituentTree.class;
  }

  @Override
  public Loss<ConstituentTree> loss() {
    return BracketLoss.INSTANCE;
  }

  @Override
  public void describe(Sentence sentence, List<ConstituentTree> trees, SharedParts parts) {
    trees.forEach(new PhraseFeatures(sentence, headRules, parts)::describe);
  }

  @Override
  public void describeGradient(Sentence sentence, List<ConstituentTree> trees, SharedParts parts) {
    trees.forEach(tree -> Objects.requireNonNull(gradient).describe(tree, parts));
  }

  @Override
  public ConstituentTree asRules(Sentence sentence, ConstituentTree tree) {
    return tree;
  }

  @Override
  public TreeKind<ConstituentTree> withoutGradient() {
    return new Constituents(headRules, null);
  }

  @Override
  public void write(ModelOutput out) {
    out.writeString(NAME);
    headRules.write(out);
    out.writeBoolean(gradient != null);
    if (gradient != null) {
      gradient.write(out);
    }
  }
}

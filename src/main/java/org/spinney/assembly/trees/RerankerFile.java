package org.spinney.assembly.trees;

import org.spinney.pcfg.HeadRules;
import org.spinney.pcfg.RuleCounts;
import org.spinney.rerank.RerankerModel;
import org.spinney.rerank.TreeKind;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelKind;

/**
 * The file of a reranker. It starts with the name of a kind of tree, and the kinds know their
 * parsers, which a reranker does not.
 */
public final class RerankerFile {
  /** The kind of file that holds a reranker. */
  @SuppressWarnings("unchecked") // A class literal cannot have a wildcard.
  public static final ModelKind<RerankerModel<?>> KIND =
      new ModelKind<>(
          "reranker",
          2,
          (Class<RerankerModel<?>>) (Class<?>) RerankerModel.class,
          in -> RerankerModel.read(treeKind(in), in));

  private RerankerFile() {}

  private static TreeKind<?> treeKind(ModelInput in) {
    String name = in.readString();
    return switch (name) {
      case Dependencies.NAME -> Dependencies.read(in);
      case Constituents.NAME ->
          new Constituents(HeadRules.read(in), in.readBoolean() ? RuleCounts.read(in) : null);
      case Derivations.NAME -> new Derivations();
      default -> throw new IllegalArgumentException("unknown kind of tree: " + name);
    };
  }
}

package org.spinney.assembly;

import org.spinney.assembly.trees.RerankerFile;
import org.spinney.mbr.Ranking;
import org.spinney.rerank.RerankerModel;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Sentence;

/** The stage of {@code Reranker}. */
public record RerankerStage(RerankerModel<?> model) implements Stage {
  public static Setup<RerankerStage> setUp(Settings settings) {
    return Setup.of(
        RerankerFile.KIND, settings.variant(), (model, beside) -> new RerankerStage(model));
  }

  /** Returns a sentence's list in a reranker's order. */
  public static <T> Ranking<T> rerank(RerankerModel<T> model, Sentence sentence, Ranking<T> list) {
    // A constituent tree carries the tags that its parser read.
    Sentence tagged =
        list.best().tree() instanceof ConstituentTree tree ? tree.sentence() : sentence;
    return list.after(model.score(tagged, list.trees()));
  }

  @Override
  public Findings apply(Findings findings) {
    Ranking<ConstituentTree> constituents = findings.constituents();
    return constituents == null
        ? findings.withDependencies(
            rerank(
                model.of(DependencyTree.class),
                findings.sentence(),
                findings.requireDependencies()))
        : findings.withConstituents(
            rerank(model.of(ConstituentTree.class), findings.sentence(), constituents));
  }
}

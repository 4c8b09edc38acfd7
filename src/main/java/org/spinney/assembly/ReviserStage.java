package org.spinney.assembly;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Sentence;
import org.spinney.tag.ReviserModel;

/**
 * The stage of {@code TagReviser}.
 *
 * @param model null if the models have none, and then no tag changes
 */
public record ReviserStage(@Nullable ReviserModel model) implements Stage {
  public static Setup<ReviserStage> setUp(Settings settings) {
    return new Setup<>(
        models -> List.of(),
        models ->
            new ReviserStage(
                models.findBeside(ReviserModel.KIND, settings.variant()).orElse(null)));
  }

  /** Returns a sentence with the tags and lemmas that its tree calls for. */
  public Sentence revise(Sentence sentence, DependencyTree tree) {
    return model == null ? sentence : model.revise(sentence, tree);
  }

  @Override
  public Findings apply(Findings findings) {
    return findings.bare()
        ? findings.with(revise(findings.sentence(), findings.requireDependencies().best().tree()))
        : findings;
  }
}

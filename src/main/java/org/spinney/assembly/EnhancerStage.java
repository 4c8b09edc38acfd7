package org.spinney.assembly;

import java.util.List;
import org.spinney.enhance.EnhancerModel;
import org.spinney.enhance.ListGraphs;
import org.spinney.mbr.Ranking;
import org.spinney.options.Choices;
import org.spinney.options.UsageException;
import org.spinney.syntax.DependencyGraph;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.KBest;
import org.spinney.syntax.Sentence;

/**
 * The stage of {@code Enhancer}.
 *
 * @param k how many trees of a list get their graphs
 * @param confidence whether the arcs get probabilities
 */
public record EnhancerStage(EnhancerModel model, int k, boolean confidence) implements Stage {
  public static Setup<EnhancerStage> setUp(Settings settings) {
    int k = settings.integer("k");
    Choices.requireRange("k", k, KBest.MAX_K);
    return Setup.of(
        EnhancerModel.KIND,
        settings.variant(),
        (model, beside) -> new EnhancerStage(model, k, settings.isSet("writeConfidence")));
  }

  /**
   * Fails unless the pipeline that is to be enhanced parses into Universal Dependencies, as far as
   * one can tell.
   */
  public static void requireDependencyParser(boolean hasOne) {
    if (!hasOne) {
      throw new UsageException(
          "enhanced dependencies need a dependency parser, and this pipeline makes its arcs from constituents or derivations");
    }
  }

  /** Returns the graphs of the first trees of a list. */
  public List<DependencyGraph> enhance(Sentence sentence, Ranking<DependencyTree> list) {
    if (!confidence) {
      return list.first(k).entries().stream()
          .map(entry -> model.enhance(sentence, entry.tree()).withoutProbabilities())
          .toList();
    }
    List<ListGraphs.Weighted> trees =
        list.entries().stream()
            .map(
                entry ->
                    new ListGraphs.Weighted(
                        entry.tree(), entry.probability(), entry.headProbabilities()))
            .toList();
    return trees.stream().limit(k).map(new ListGraphs(model, sentence, trees)::of).toList();
  }

  @Override
  public Findings apply(Findings findings) {
    EnhancerStage asked =
        new EnhancerStage(model, 1, confidence || findings.request().confidence());
    return findings.withGraph(
        asked.enhance(findings.sentence(), findings.requireDependencies()).get(0));
  }
}

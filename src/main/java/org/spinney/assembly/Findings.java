package org.spinney.assembly;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.spinney.mbr.Ranking;
import org.spinney.options.Choices;
import org.spinney.syntax.Arc;
import org.spinney.syntax.Candidate;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.DependencyGraph;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.KBest;
import org.spinney.syntax.Sentence;

/**
 * What the stages so far have found of one sentence. It does for the plain API what a CAS does for
 * UIMA.
 *
 * @param request what the caller wants
 * @param bare whether the sentence came without any tag or lemma
 * @param predictedTags whether the tagger had to complete the sentence
 * @param selected whether an MBR selector has put the lists in order of risk
 * @param graph the enhanced graph of the best dependency tree
 */
public record Findings(
    Request request,
    Sentence sentence,
    boolean bare,
    boolean predictedTags,
    @Nullable Ranking<DependencyTree> dependencies,
    @Nullable Ranking<ConstituentTree> constituents,
    boolean selected,
    @Nullable DependencyGraph graph) {

  /**
   * What a caller wants of a sentence.
   *
   * @param k the most trees to return. A parser keeps its own longer list, since a reranker may
   *     need that
   * @param confidence whether the probability of each head is needed
   * @param given arcs that a dependency parser is to keep
   */
  public record Request(int k, boolean confidence, List<Arc> given) {
    /** Keeps no arcs. */
    public Request(int k, boolean confidence) {
      this(k, confidence, List.of());
    }

    public Request {
      Choices.requireRange("k", k, KBest.MAX_K);
    }
  }

  static Findings of(Sentence sentence, Request request) {
    return new Findings(request, sentence, sentence.isBare(), false, null, null, false, null);
  }

  Findings with(Sentence annotated) {
    return new Findings(
        request, annotated, bare, predictedTags, dependencies, constituents, selected, graph);
  }

  Findings withPredictedTags(Sentence tagged) {
    return new Findings(request, tagged, bare, true, dependencies, constituents, selected, graph);
  }

  Findings withDependencies(Ranking<DependencyTree> list) {
    return new Findings(
        request, sentence, bare, predictedTags, list, constituents, selected, graph);
  }

  Findings withConstituents(Ranking<ConstituentTree> list) {
    return new Findings(
        request, sentence, bare, predictedTags, dependencies, list, selected, graph);
  }

  Findings withGraph(DependencyGraph enhanced) {
    return new Findings(
        request, sentence, bare, predictedTags, dependencies, constituents, selected, enhanced);
  }

  Findings afterSelection() {
    return new Findings(
        request, sentence, bare, predictedTags, dependencies, constituents, true, graph);
  }

  /** Returns the dependency trees, which some earlier stage must have found. */
  public Ranking<DependencyTree> requireDependencies() {
    return Objects.requireNonNull(dependencies);
  }

  /**
   * Returns as many trees of one of the lists as were asked for. After an MBR selector, a tree's
   * score is log(1 − risk).
   */
  public <T> KBest<T> best(Ranking<T> list) {
    return new KBest<>(
        list.entries().stream()
            .limit(request.k())
            .map(
                entry ->
                    new Candidate<>(
                        entry.tree(), selected ? Math.log1p(-entry.risk()) : entry.score()))
            .toList());
  }
}

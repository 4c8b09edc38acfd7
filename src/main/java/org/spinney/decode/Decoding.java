package org.spinney.decode;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.spinney.graph.GivenArcs;
import org.spinney.graph.Pieces;
import org.spinney.learn.Spelling;
import org.spinney.syntax.Arc;
import org.spinney.syntax.Candidate;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Heads;
import org.spinney.syntax.KBest;
import org.spinney.syntax.Sentence;

/** Turns any model's scores into a labelled k-best list with confidences. */
public final class Decoding {
  /** A longer sentence is never pruned loosely, since its chart could fill the heap. */
  private static final int MAX_LOOSE = 60;

  private static final double NEARLY_CERTAIN = 1 - 1e-9;

  private Decoding() {}

  /** Does what {@link DependencyParser#parse(Sentence, List, ParseOptions)} promises. */
  public static Parse parse(ScoredSentence scored, List<Arc> arcs, ParseOptions options) {
    int size = scored.sentence().size();
    GivenArcs given = GivenArcs.of(arcs, size);
    if (size > options.maxSentenceLength()) {
      return parseInPieces(scored, given, options);
    }
    Searches searches = scored.search(given, options);
    MendedSearch search = new MendedSearch(searches.likely(), searches.local(), scored, given);
    KBest<Heads> trees = search.kBest(options.k());
    if (trees.size() < options.k() && size <= MAX_LOOSE) {
      KBest<Heads> loose =
          new MendedSearch(searches.loose().get(), searches.local(), scored, given)
              .kBest(options.k());
      trees = filled(trees, loose, options.k());
    }
    KBest<DependencyTree> labelled =
        new ConstrainedLabeler(scored, given, search.arcs()).rank(trees, options);
    return new Parse(
        labelled,
        options.confidence()
            ? labelled.trees().stream()
                .map(tree -> confidence(tree.heads(), search, searches, given))
                .toList()
            : List.of());
  }

  /** Only a head that was given, or that has no rival, has the probability 1. */
  private static double[] confidence(
      Heads tree, MendedSearch search, Searches searches, GivenArcs given) {
    double[] probabilities = search.marginals().of(tree);
    Arrays.setAll(
        probabilities,
        i ->
            tree.size() == 1
                ? 1
                : Math.min(
                    NEARLY_CERTAIN, probabilities[i] * searches.survival().applyAsDouble(i + 1)));
    given.arcs().forEach(arc -> probabilities[arc.dependent() - 1] = 1);
    return probabilities;
  }

  /**
   * Fills a list with trees that have unlikely arcs. The last model never met such arcs in
   * training, and may overrate them, so they stay behind all others and as far behind the best as
   * pruning puts them.
   */
  private static KBest<Heads> filled(KBest<Heads> likely, KBest<Heads> loose, int k) {
    Set<Heads> listed = Set.copyOf(likely.trees());
    List<Candidate<Heads>> extra =
        loose.candidates().stream()
            .filter(candidate -> !listed.contains(candidate.tree()))
            .toList();
    double ceiling =
        Math.min(
            likely.scores()[likely.size() - 1],
            likely.scores()[0] + Pruning.MODERATE.logThreshold());
    double shift =
        extra.isEmpty()
            ? 0
            : Math.min(likely.scores()[0] - loose.scores()[0], ceiling - extra.get(0).score());
    return new KBest<>(
        Stream.concat(
                likely.candidates().stream(),
                extra.stream()
                    .map(
                        candidate ->
                            new Candidate<>(
                                candidate.tree(), Math.min(ceiling, candidate.score() + shift))))
            .limit(k)
            .toList());
  }

  private static Parse parseInPieces(ScoredSentence scored, GivenArcs given, ParseOptions options) {
    List<Heads> trees = new ArrayList<>();
    DoubleList probabilities = new DoubleArrayList();
    double score = 0;
    int offset = 0;
    for (Sentence piece :
        scored
            .sentence()
            .cut(options.maxSentenceLength(), word -> Spelling.isPunctuation(word.form()))) {
      ScoredSentence part = scored.piece(piece, offset);
      Searches searches = part.search(GivenArcs.NONE, options);
      MendedSearch search =
          new MendedSearch(searches.likely(), searches.local(), part, GivenArcs.NONE);
      Candidate<Heads> best = search.kBest(1).candidates().get(0);
      trees.add(best.tree());
      score += best.score();
      offset += piece.size();
      if (options.confidence()) {
        probabilities.addAll(
            DoubleList.of(confidence(best.tree(), search, searches, GivenArcs.NONE)));
      }
    }
    KBest<Heads> joined =
        new KBest<>(List.of(new Candidate<>(Pieces.join(trees, given.arcs()), score)));
    List<double[]> confidence =
        options.confidence()
            ? List.of(Pieces.probabilities(trees, probabilities.toDoubleArray(), given.arcs()))
            : List.of();
    return new Parse(
        new ConstrainedLabeler(scored, given, (head, word) -> 1).label(joined), confidence);
  }
}

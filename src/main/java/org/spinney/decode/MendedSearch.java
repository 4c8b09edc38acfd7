package org.spinney.decode;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.spinney.constraint.ArcProbability;
import org.spinney.constraint.Punctuation;
import org.spinney.graph.ArcMarginals;
import org.spinney.graph.GivenArcs;
import org.spinney.graph.Search;
import org.spinney.syntax.Candidate;
import org.spinney.syntax.Heads;
import org.spinney.syntax.KBest;

/**
 * A model's search, in which any punctuation mark that breaks a constraint is attached elsewhere. A
 * mended tree keeps the score of the best tree that it was made from.
 */
final class MendedSearch {
  /** Trees that differ in punctuation alone can become one, so up to this many times k are made. */
  private static final int SURPLUS = 8;

  private final Search search;
  private final Punctuation punctuation;
  private final int maxTrees;
  private final ArcProbability arcs;
  private @Nullable ArcMarginals marginals;

  MendedSearch(
      Search search, @Nullable ArcProbability local, ScoredSentence scored, GivenArcs given) {
    this.search = search;
    arcs = local != null ? local : (head, word) -> marginals().get(head, word);
    punctuation = scored.constraints().punctuation(scored.sentence(), given.arcs());
    maxTrees = KBest.MAX_WORDS / Math.max(1, scored.sentence().size());
  }

  KBest<Heads> kBest(int k) {
    Map<Heads, Candidate<Heads>> distinct = new LinkedHashMap<>();
    Iterator<Candidate<Heads>> trees = search.trees();
    int limit = Math.max(k, Math.min(SURPLUS * k, maxTrees));
    for (int seen = 0; seen < limit && distinct.size() < k && trees.hasNext(); seen++) {
      Candidate<Heads> found = trees.next();
      Heads tree = punctuation.mend(found.tree(), arcs);
      distinct.putIfAbsent(tree, new Candidate<>(tree, found.score()));
    }
    return KBest.top(k, distinct.values());
  }

  /** Returns the probabilities by which a constraint decides which arc gives way. */
  ArcProbability arcs() {
    return arcs;
  }

  ArcMarginals marginals() {
    if (marginals == null) {
      marginals = search.marginals();
    }
    return marginals;
  }
}

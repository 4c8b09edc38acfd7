package org.spinney.mst;

import java.util.LinkedHashMap;
import java.util.List;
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
 * A model's search, with the punctuation of each tree put in its place. A tree has the score of the
 * best one that it was made from.
 */
final class MendedSearch implements Search {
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

  @Override
  public KBest<Heads> kBest(int k) {
    Map<Heads, Candidate<Heads>> distinct = new LinkedHashMap<>();
    int seen = 0;
    int asked = k;
    do {
      List<Candidate<Heads>> found = search.kBest(asked).candidates();
      for (; seen < found.size() && distinct.size() < k; seen++) {
        Heads tree = punctuation.mend(found.get(seen).tree(), arcs);
        distinct.putIfAbsent(tree, new Candidate<>(tree, found.get(seen).score()));
      }
      asked = seen < asked ? Integer.MAX_VALUE : 2 * asked;
    } while (distinct.size() < k && asked <= Math.min(SURPLUS * k, maxTrees));
    return KBest.top(k, distinct.values());
  }

  /** Returns the probabilities by which a constraint decides which arc gives way. */
  ArcProbability arcs() {
    return arcs;
  }

  @Override
  public ArcMarginals marginals() {
    if (marginals == null) {
      marginals = search.marginals();
    }
    return marginals;
  }
}

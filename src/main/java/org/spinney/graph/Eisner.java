package org.spinney.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.spinney.syntax.Candidate;
import org.spinney.syntax.Heads;
import org.spinney.syntax.KBest;

/**
 * All the projective trees that some arcs make, packed so that the exact k best, and the marginals,
 * follow from the scores of their parts. {@link EisnerBuilder} has the recurrences.
 */
public final class Eisner {
  private final int size;
  private final Forest forest;
  private final int[] parts;
  private final int partCount;

  Eisner(int size, Forest forest, IntArrayList parts) {
    this.size = size;
    this.forest = forest;
    this.parts = parts.elements();
    this.partCount = parts.size() / 4;
  }

  /**
   * Packs the trees, or returns null if there are none.
   *
   * @param grandparents whether parts know their head's head, at a cost of c times the work
   */
  public static @Nullable Eisner of(CandidateArcs arcs, RootRule rule, boolean grandparents) {
    return new EisnerBuilder(arcs, rule, grandparents).build();
  }

  /** Returns a projective tree near a given one, by lifting crossing arcs to grandparents. */
  public static Heads projectivize(Heads tree) {
    Heads lifted = tree;
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int word = 1; word <= tree.size(); word++) {

        if (!lifted.isProjective(word)) {
          lifted = lifted.with(lifted.head(lifted.head(word)), word);
          changed = true;
        }
      }
    }
    return lifted;
  }

  /** Returns the score of every part, in the order that the other methods expect. */
  public double[] score(PartScorer scorer) {
    double[] scores = new double[partCount];
    for (int part = 1; part < partCount; part++) {
      scores[part] =
          scorer.score(parts[4 * part], head(part), parts[4 * part + 2], dependent(part));
    }
    return scores;
  }

  /** Returns the {@code k} best trees, or all if there are fewer. */
  public KBest<Heads> kBest(double[] partScores, int k) {
    return KBest.first(k, trees(partScores));
  }

  /** Lists the trees, best first. */
  Iterator<Candidate<Heads>> trees(double[] partScores) {
    Iterator<Candidate<IntList>> derivations = forest.derivations(partScores);
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return derivations.hasNext();
      }

      @Override
      public Candidate<Heads> next() {
        Candidate<IntList> derivation = derivations.next();
        return new Candidate<>(tree(derivation.tree()), derivation.score());
      }
    };
  }

  private Heads tree(IntList derivation) {
    int[] heads = new int[size];
    for (int i = 0; i < derivation.size(); i++) {
      int part = derivation.getInt(i);
      if (dependent(part) > 0) {
        heads[dependent(part) - 1] = head(part);
      }
    }
    return Heads.of(heads);
  }

  /** Returns the probability of every part, and the total weight of the trees. */
  public Forest.Posterior posterior(double[] partScores) {
    return forest.posterior(partScores);
  }

  /** Returns the probability of every arc. */
  public ArcMarginals marginals(double[] partScores) {
    Forest.Posterior posterior = posterior(partScores);
    ArcMarginals marginals = new ArcMarginals(size);
    for (int part = 1; part < partCount; part++) {
      if (dependent(part) > 0) {
        marginals.add(head(part), dependent(part), posterior.count(part));
      }
    }
    return marginals;
  }

  private int head(int part) {
    return parts[4 * part + 1];
  }

  private int dependent(int part) {
    return parts[4 * part + 3];
  }
}

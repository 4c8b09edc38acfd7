package org.spinney.mst;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import org.spinney.graph.CandidateArcs;
import org.spinney.graph.PartScorer;
import org.spinney.learn.Features;
import org.spinney.learn.Weights;

/**
 * Splits the parts of a sentence's trees into factors that many parts share: an arc, a pair of
 * siblings, an arc with its grandparent, and all of these together. A factor's features are made,
 * and scored, the first time that it is met.
 */
final class Factors {
  /** The number of factors in a part. */
  static final int PER_PART = 4;

  private final CandidateArcs arcs;
  private final boolean grandparents;
  private final Features features;

  /** The factor without features. Those of the arcs come next, in order. */
  private final int empty;

  private final FamilyFeatures family;

  /** The number of each arc, by head and dependent. A search of the candidates is too slow here. */
  private final int[] arcNumbers;

  private final Long2IntMap known;

  Factors(Atoms atoms, Guide guide, boolean grandparents) {
    this.arcs = guide.arcs();
    this.grandparents = grandparents;
    // Most sentences fit in these sizes, and growing costs as much as a tenth of the parse.
    features = new Features(400 * arcs.count());
    known = new Long2IntOpenHashMap(16 * arcs.count(), 0.5f);
    empty = features.endPart();
    Sketch sketch = new Sketch(atoms, guide.tree()::head);
    ArcFeatures plain = new ArcFeatures(atoms, sketch, features);
    GuidedArcFeatures guided = new GuidedArcFeatures(atoms, guide, sketch, features);
    family = new FamilyFeatures(atoms, guide, sketch, features);
    arcNumbers = new int[(arcs.size() + 1) * (arcs.size() + 1)];
    Arrays.fill(arcNumbers, FamilyFeatures.NO_ARC);
    for (int arc = 0; arc < arcs.count(); arc++) {
      arcNumbers[arcs.head(arc) * (arcs.size() + 1) + arcs.dependent(arc)] = arc;
      plain.add(arcs.head(arc), arcs.dependent(arc));
      guided.add(arc);
      features.endPart();
    }
  }

  /** Returns the features, with one part for each factor met so far. */
  Features features() {
    return features;
  }

  /** Finds the factors of a part, as {@link PartScorer} describes it. */
  private void split(int grandparent, int head, int sibling, int dependent, int[] factors) {
    int side = dependent == PartScorer.STOP_RIGHT || dependent > head ? 1 : 0;
    int upperArc = grandparents ? arc(grandparent, head) : FamilyFeatures.NO_ARC;
    int siblingArc = arc(head, sibling);
    int arc = arc(head, dependent);
    factors[0] = empty + 1 + arc;
    factors[1] = siblings(head, side, siblingArc, arc);
    factors[2] = upperArc < 0 || arc < 0 ? empty : grandparent(upperArc, arc);
    factors[3] = upperArc < 0 ? empty : grandSiblings(upperArc, side, siblingArc, arc);
  }

  private int arc(int head, int dependent) {
    return head < 0 || dependent < 0
        ? FamilyFeatures.NO_ARC
        : arcNumbers[head * (arcs.size() + 1) + dependent];
  }

  private int siblings(int head, int side, int siblingArc, int arc) {
    int factor = claim(side, head, siblingArc, arc);
    if (factor < features.parts()) {
      return factor;
    }
    if (arc == FamilyFeatures.NO_ARC) {
      family.addStop(head, side, siblingArc);
    } else {
      family.addSiblings(siblingArc, arc);
    }
    return features.endPart();
  }

  private int grandparent(int upperArc, int arc) {
    int factor = claim(2, upperArc, 0, arc);
    if (factor < features.parts()) {
      return factor;
    }
    family.addGrandparent(upperArc, arc);
    return features.endPart();
  }

  private int grandSiblings(int upperArc, int side, int siblingArc, int arc) {
    int factor = claim(3 + side, upperArc, siblingArc, arc);
    if (factor < features.parts()) {
      return factor;
    }
    family.addGrandSiblings(upperArc, side, siblingArc, arc);
    return features.endPart();
  }

  /** Returns a factor's number, which for a new factor is that of the next part. */
  private int claim(long kind, long a, long b, long c) {
    long key = kind << 60 | a << 40 | (b + 1) << 20 | (c + 1);
    int factor = known.get(key);
    if (factor == 0) {
      factor = features.parts();
      known.put(key, factor);
    }
    return factor;
  }

  /** Returns a scorer that scores nothing, but adds the factors of each part to a list. */
  PartScorer collector(IntArrayList into) {
    int[] factors = new int[PER_PART];
    return (grandparent, head, sibling, dependent) -> {
      split(grandparent, head, sibling, dependent, factors);
      for (int factor : factors) {
        into.add(factor);
      }
      return 0;
    };
  }

  /** Returns the scorer that sums the weights of a part's factors. */
  PartScorer scorer(Weights weights, double scale) {
    int[] factors = new int[PER_PART];
    FloatArrayList scores = new FloatArrayList();
    return (grandparent, head, sibling, dependent) -> {
      split(grandparent, head, sibling, dependent, factors);
      while (scores.size() < features.parts()) {
        scores.add(features.score(scores.size(), weights));
      }
      double sum = 0;
      for (int factor : factors) {
        sum += scores.getFloat(factor);
      }
      return scale * sum;
    };
  }
}

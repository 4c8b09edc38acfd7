package org.spinney.mst;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.spinney.graph.ArcScores;
import org.spinney.graph.CandidateArcs;
import org.spinney.graph.PartScorer;
import org.spinney.learn.Features;
import org.spinney.learn.QuantizedWeights;
import org.spinney.learn.Weights;
import org.spinney.mst.features.ArcFeatures;
import org.spinney.mst.features.ClusterFeatures;
import org.spinney.mst.features.CoarseHeads;
import org.spinney.mst.features.FamilyFeatures;
import org.spinney.mst.features.FurtherArcFeatures;
import org.spinney.mst.features.GuidedArcFeatures;
import org.spinney.mst.features.HashedSentence;
import org.spinney.mst.features.Templates;
import org.spinney.syntax.Word;

/**
 * Splits the parts of a sentence's trees into factors that many parts share: an arc, a pair of
 * siblings, an arc with its grandparent, and all of these together. A factor's features are made
 * the first time that it is met, once for all members of an ensemble.
 */
public final class Factors {
  /** The number of factors in a part. */
  static final int PER_PART = 4;

  /** The factor without features. Those of the arcs come next, in order. */
  private static final int EMPTY = 0;

  private final HashedSentence hashed;
  private final Guide guide;
  private final Order order;
  private final Features features;
  private final FamilyFeatures family;

  /** By arc, what the full templates add, which a lean member must not read. */
  private final Features further = new Features();

  /** The cluster features that join the common ones, and then each set that is kept apart. */
  private final List<Clustered> clustered = new ArrayList<>();

  /** The number of each arc, by head and dependent. A search of the candidates is too slow here. */
  private final int[] arcNumbers;

  /** The outermost arc of each factor. */
  private final IntList mainArcs = new IntArrayList();

  private final Long2IntMap known;

  private record Clustered(ClusterFeatures templates, Features into) {}

  Factors(HashedSentence hashed, Guide guide, FactorTemplates templates) {
    this.hashed = hashed;
    this.guide = guide;
    order = templates.order();
    int arcs = guide.arcs().count();
    // Most sentences fit in these sizes, and growing costs as much as a tenth of the parse.
    features = new Features(500 * arcs);
    known = new Long2IntOpenHashMap(16 * arcs, 0.5f);
    clustered.add(new Clustered(new ClusterFeatures(hashed, templates.views()), features));
    templates
        .separateViews()
        .forEach(
            views ->
                clustered.add(
                    new Clustered(new ClusterFeatures(hashed, views), new Features(64 * arcs))));
    end(FamilyFeatures.NO_ARC);
    CoarseHeads coarseHeads = new CoarseHeads(hashed, guide.tree()::head);
    family = new FamilyFeatures(hashed, guide, coarseHeads, features);
    arcNumbers = new int[(hashed.size() + 1) * (hashed.size() + 1)];
    Arrays.fill(arcNumbers, FamilyFeatures.NO_ARC);
    addArcs(coarseHeads);
    if (templates.design().templates().hasFurtherArcs()) {
      addFurtherArcs(coarseHeads);
    }
  }

  private void addArcs(CoarseHeads coarseHeads) {
    ArcFeatures plain = new ArcFeatures(hashed, coarseHeads, Templates.LEAN, features);
    GuidedArcFeatures guided = new GuidedArcFeatures(hashed, guide, coarseHeads, features);
    for (int arc = 0; arc < guide.arcs().count(); arc++) {
      int head = guide.head(arc);
      int dependent = guide.dependent(arc);
      arcNumbers[head * (hashed.size() + 1) + dependent] = arc;
      plain.add(head, dependent);
      guided.add(arc);
      for (Clustered set : clustered) {
        set.templates().addArc(head, dependent, coarseHeads.marker(dependent), set.into());
        set.templates().addLabelledArc(head, dependent, guide.label(arc), set.into());
      }
      end(arc);
    }
  }

  private void addFurtherArcs(CoarseHeads coarseHeads) {
    FurtherArcFeatures arcs = new FurtherArcFeatures(hashed, coarseHeads, further);
    for (int arc = 0; arc < guide.arcs().count(); arc++) {
      arcs.add(guide.head(arc), guide.dependent(arc));
      further.endPart();
    }
  }

  private int end(int mainArc) {
    for (Clustered set : clustered) {
      set.into().endPart();
    }
    mainArcs.add(mainArc);
    return mainArcs.size() - 1;
  }

  /** Returns the number of factors that have been met. */
  public int count() {
    return mainArcs.size();
  }

  /**
   * Returns the weight of a factor's baseline features, and those of {@link FactorTemplates#views}.
   */
  public float common(int factor, Weights weights) {
    return features.score(factor, weights);
  }

  /** Returns the weight of those and of what the full templates add. */
  float full(int factor, QuantizedWeights weights) {
    int arc = factor - EMPTY - 1;
    return arc >= 0 && arc < further.parts()
        ? weights.sum(features, factor, further, arc)
        : common(factor, weights);
  }

  /** Returns the weight of what the full templates add to a factor. */
  float further(int factor, Weights weights) {
    int arc = factor - EMPTY - 1;
    return arc >= 0 && arc < further.parts() ? further.score(arc, weights) : 0;
  }

  /** Returns the weight of a factor's features in one of {@link FactorTemplates#separateViews}. */
  public float separate(int set, int factor, Weights weights) {
    return clustered.get(set + 1).into().score(factor, weights);
  }

  /** Returns the head of a factor's outermost arc, or null for the root or if it has no arc. */
  public @Nullable Word head(int factor) {
    int arc = mainArcs.getInt(factor);
    return arc < 0 || guide.head(arc) == 0 ? null : hashed.sentence().word(guide.head(arc));
  }

  /** Returns the dependent of a factor's outermost arc, or null if it has no arc. */
  public @Nullable Word dependent(int factor) {
    int arc = mainArcs.getInt(factor);
    return arc < 0 ? null : hashed.sentence().word(guide.dependent(arc));
  }

  /** Returns the factor of a candidate arc. */
  public int ofArc(int head, int dependent) {
    return EMPTY + 1 + arc(head, dependent);
  }

  /** Returns the score of the arc that a factor is, or 0 if it is another kind of factor. */
  double arcScore(int factor, ArcScores scores) {
    int arc = factor - EMPTY - 1;
    return arc >= 0 && arc < guide.arcs().count()
        ? scores.get(guide.head(arc), guide.dependent(arc))
        : 0;
  }

  HashedSentence hashed() {
    return hashed;
  }

  Order order() {
    return order;
  }

  CandidateArcs arcs() {
    return guide.arcs();
  }

  /** Returns the common features, with one part for each factor met so far. */
  Features features() {
    return features;
  }

  /** Finds the factors of a part, as {@link PartScorer} describes it. */
  private void split(int grandparent, int head, int sibling, int dependent, int[] factors) {
    int side = dependent == PartScorer.STOP_RIGHT || dependent > head ? 1 : 0;
    int upperArc = order == Order.GRANDPARENTS ? arc(grandparent, head) : FamilyFeatures.NO_ARC;
    int siblingArc = arc(head, sibling);
    int arc = arc(head, dependent);
    factors[0] = EMPTY + 1 + arc;
    factors[1] = order == Order.ARCS ? EMPTY : siblings(head, side, siblingArc, arc);
    factors[2] = upperArc < 0 || arc < 0 ? EMPTY : grandparent(upperArc, arc);
    factors[3] = upperArc < 0 ? EMPTY : grandSiblings(upperArc, side, siblingArc, arc);
  }

  private int arc(int head, int dependent) {
    return head < 0 || dependent < 0
        ? FamilyFeatures.NO_ARC
        : arcNumbers[head * (hashed.size() + 1) + dependent];
  }

  private int siblings(int head, int side, int siblingArc, int arc) {
    int factor = claim(side, head, siblingArc, arc);
    if (factor < count()) {
      return factor;
    }
    if (arc == FamilyFeatures.NO_ARC) {
      family.addStop(head, side, siblingArc);
      for (Clustered set : clustered) {
        set.templates().addStop(head, side, family.label(siblingArc), set.into());
      }
      return end(siblingArc);
    }
    family.addSiblings(siblingArc, arc);
    for (Clustered set : clustered) {
      set.templates().addSiblings(head, family.word(siblingArc), family.word(arc), set.into());
    }
    return end(arc);
  }

  private int grandparent(int upperArc, int arc) {
    int factor = claim(2, upperArc, 0, arc);
    if (factor < count()) {
      return factor;
    }
    family.addGrandparent(upperArc, arc);
    for (Clustered set : clustered) {
      set.templates()
          .addGrandparent(guide.head(upperArc), guide.head(arc), guide.dependent(arc), set.into());
    }
    return end(arc);
  }

  private int grandSiblings(int upperArc, int side, int siblingArc, int arc) {
    int factor = claim(3 + side, upperArc, siblingArc, arc);
    if (factor < count()) {
      return factor;
    }
    family.addGrandSiblings(upperArc, side, siblingArc, arc);
    return end(arc == FamilyFeatures.NO_ARC ? siblingArc : arc);
  }

  /** Returns a factor's number, which for a new factor is the next. */
  private int claim(long kind, long a, long b, long c) {
    long key = kind << 60 | a << 40 | (b + 1) << 20 | (c + 1);
    int factor = known.get(key);
    if (factor == 0) {
      factor = count();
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

  /**
   * Returns the scorer that sums the scores of a part's factors, each of which it asks for once.
   */
  PartScorer scorer(IntToDoubleFunction factorScore) {
    int[] factors = new int[PER_PART];
    DoubleArrayList scores = new DoubleArrayList();
    return (grandparent, head, sibling, dependent) -> {
      split(grandparent, head, sibling, dependent, factors);
      while (scores.size() < count()) {
        scores.add(factorScore.applyAsDouble(scores.size()));
      }
      double sum = 0;
      for (int factor : factors) {
        sum += scores.getDouble(factor);
      }
      return sum;
    };
  }
}

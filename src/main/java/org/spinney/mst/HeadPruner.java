package org.spinney.mst;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import org.spinney.learn.Scores;
import org.spinney.learn.Weights;
import org.spinney.mst.features.CoarseFeatures;
import org.spinney.mst.features.HashedSentence;
import org.spinney.mst.features.Templates;

/** Ranks all heads of each word by the coarse features, and picks those worth the full ones. */
final class HeadPruner {
  private static final Beam NARROW = new Beam(4, 8);
  private static final Beam WIDE = new Beam(5, 12);

  /** By dependent and head. */
  private final double[][] scores;

  private final int[] bestHeads;

  /** A head is dropped if its coarse score is so far below the best, or if so many are better. */
  private record Beam(double width, int heads) {}

  HeadPruner(HashedSentence hashed, Weights weights) {
    scores = new double[hashed.size() + 1][];
    bestHeads = new int[hashed.size() + 1];
    for (int dependent = 1; dependent <= hashed.size(); dependent++) {
      scores[dependent] = new CoarseFeatures(hashed, dependent).scores(weights);
      bestHeads[dependent] = Scores.argMax(scores[dependent]);
    }
  }

  int bestHead(int dependent) {
    return bestHeads[dependent];
  }

  /** Returns an arc's coarse score, less that of the dependent's best head. */
  double score(int head, int dependent) {
    return scores[dependent][head] - scores[dependent][bestHeads[dependent]];
  }

  /** Returns the heads of a word that survive, for a model with some templates. */
  IntList survivors(int dependent, Templates templates) {
    Beam beam = templates == Templates.LEAN ? NARROW : WIDE;
    double[] own = scores[dependent];
    double threshold = own[bestHeads[dependent]] - beam.width();
    IntList heads = new IntArrayList(beam.heads());
    for (int head = 0; head < own.length; head++) {
      if (own[head] > threshold) {
        heads.add(head);
      }
    }
    if (heads.size() > beam.heads()) {
      heads.sort((int a, int b) -> Double.compare(own[b], own[a]));
      heads.size(beam.heads());
    }
    return heads;
  }
}

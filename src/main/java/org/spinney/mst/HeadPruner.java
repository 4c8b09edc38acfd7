package org.spinney.mst;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import org.spinney.learn.Scores;
import org.spinney.learn.Weights;
import org.spinney.mst.features.CoarseFeatures;
import org.spinney.mst.features.HashedSentence;

/** Ranks all heads of each word by the coarse features, and picks those worth the full ones. */
final class HeadPruner {
  /** By dependent and head. */
  private final double[][] scores;

  private final int[] bestHeads;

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

  /** Returns the heads of a word that survive. */
  IntList survivors(int dependent, Beam beam) {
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

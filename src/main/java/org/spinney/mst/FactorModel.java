package org.spinney.mst;

/** Scores the factors that survive pruning. A tree's score is the sum over its factors. */
public interface FactorModel extends FactorTemplates {
  double score(Factors factors, int factor);
}

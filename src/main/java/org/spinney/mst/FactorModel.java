package org.spinney.mst;

import java.util.function.IntToDoubleFunction;

/** Scores the factors that survive pruning. A tree's score is the sum over its factors. */
public interface FactorModel extends FactorTemplates {
  /** Returns what scores each of a sentence's factors. */
  IntToDoubleFunction scorer(Factors factors);
}

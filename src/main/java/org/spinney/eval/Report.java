package org.spinney.eval;

import java.util.List;
import java.util.Map;

/** A system's scores against a treebank, by the scorer of its kind of tree. */
public interface Report<R extends Report<R>> {

  /** Returns the main figures as percentages, under the names that the lines give them. */
  Map<String, Double> figures();

  /** Returns what {@code spinney eval} prints. */
  List<String> lines();

  /** Returns the lines that say how much better another system is, and how significant that is. */
  List<String> compareWith(R other);
}

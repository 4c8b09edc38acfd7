package org.spinney.mst;

/** The largest parts of a tree that a model scores. */
public enum Order {
  /** Single arcs: the first order. */
  ARCS,
  /** Adjacent siblings too: the second order of McDonald and Pereira (2006). */
  SIBLINGS,
  /** Grandparents too, alone and with siblings. */
  GRANDPARENTS
}

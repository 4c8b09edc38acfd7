package org.spinney.mst;

import org.spinney.learn.Buckets;
import org.spinney.learn.Features;
import org.spinney.learn.Hash;

/**
 * The features of two or three arcs together: siblings (Razavi 2012, figure 3.7), grandparents, and
 * both. Arcs are given by their numbers.
 */
final class FamilyFeatures {
  /** Stands for the arc to a sibling or dependent that is not there. */
  static final int NO_ARC = -1;

  private final Atoms atoms;
  private final LabelledArcs arcs;
  private final Sketch sketch;
  private final Features features;

  FamilyFeatures(Atoms atoms, LabelledArcs arcs, Sketch sketch, Features features) {
    this.atoms = atoms;
    this.arcs = arcs;
    this.sketch = sketch;
    this.features = features;
  }

  /** Adds the features of an arc after its inner sibling. */
  void addSiblings(int siblingArc, int arc) {
    int head = arcs.head(arc);
    int dependent = word(arc);
    int sibling = word(siblingArc);
    int side = Atoms.side(head, dependent);
    int tags = Hash.of(atoms.pos(sibling), atoms.pos(dependent), side);
    int labels = Hash.of(label(siblingArc), label(arc), side);
    int distance = Buckets.of(Math.abs(dependent - (siblingArc == NO_ARC ? head : sibling)));
    features.addRefined(Hash.of(200, tags), distance);
    features.addRefined(Hash.of(201, tags, atoms.pos(head)), distance);
    features.addRefined(Hash.of(202, labels), distance);
    features.add(Hash.of(203, atoms.tag(head), atoms.tag(sibling), atoms.tag(dependent), side));
    features.add(Hash.of(204, atoms.form(sibling), atoms.form(dependent), side));
    features.add(Hash.of(205, atoms.form(sibling), atoms.pos(dependent), atoms.pos(head), side));
    features.add(Hash.of(206, atoms.pos(sibling), atoms.form(dependent), atoms.pos(head), side));
    features.add(Hash.of(207, tags, atoms.lemma(head)));
    features.add(Hash.of(208, labels, atoms.tag(head)));
    features.add(Hash.of(209, labels, atoms.lemma(head)));
    features.add(Hash.of(210, labels, atoms.lemma(sibling)));
    features.add(Hash.of(211, labels, atoms.lemma(dependent)));
    features.add(Hash.of(212, labels, tags));
    features.add(Hash.of(213, label(siblingArc), sketch.marker(dependent), atoms.pos(head), side));
    if (siblingArc != NO_ARC) {
      features.add(Hash.of(214, sketch.marker(sibling), sketch.marker(dependent), tags));
      features.add(Hash.of(215, labels, atoms.punctuationBetween(sibling, dependent)));
      features.add(Hash.of(216, tags, atoms.pos(head), atoms.pos(dependent - 1)));
      features.add(Hash.of(217, tags, atoms.pos(head), atoms.pos(sibling + 1)));
      features.add(Hash.of(218, atoms.lemma(sibling), sketch.marker(dependent), side));
    }
  }

  /** Adds the features of a head that takes no more dependents on a side after the last. */
  void addStop(int head, int side, int lastArc) {
    int last = word(lastArc);
    features.add(Hash.of(220, side, atoms.tag(head), atoms.tag(last)));
    features.add(Hash.of(221, side, atoms.pos(head), label(lastArc)));
    features.add(Hash.of(222, side, atoms.form(head), label(lastArc)));
    features.add(Hash.of(223, side, atoms.pos(head), atoms.form(last)));
    features.add(Hash.of(224, side, atoms.morphology(head), label(lastArc)));
    features.add(Hash.of(225, side, atoms.lemma(head), lastArc == NO_ARC ? 0 : 1));
    int next = (lastArc == NO_ARC ? head : last) + 2 * side - 1;
    features.add(Hash.of(226, side, atoms.pos(head), label(lastArc), atoms.tag(next)));
    features.add(Hash.of(227, side, atoms.pos(head), label(lastArc), atoms.form(next)));
  }

  /** Adds the features of an arc below another. */
  void addGrandparent(int upperArc, int arc) {
    int grandparent = arcs.head(upperArc);
    int head = word(upperArc);
    int dependent = word(arc);
    int sides =
        4 * Atoms.side(grandparent, dependent)
            + 2 * Atoms.side(grandparent, head)
            + Atoms.side(head, dependent);
    int tags = Hash.of(atoms.pos(grandparent), atoms.pos(head), atoms.pos(dependent), sides);
    int labels = Hash.of(label(upperArc), label(arc), sides);
    features.add(Hash.of(230, sides));
    features.addRefined(Hash.of(231, tags), Buckets.of(Math.abs(grandparent - dependent)));
    features.add(
        Hash.of(232, atoms.tag(grandparent), atoms.tag(head), atoms.tag(dependent), sides));
    features.add(Hash.of(233, tags, atoms.lemma(grandparent)));
    features.add(Hash.of(234, tags, atoms.lemma(head)));
    features.addRefined(
        Hash.of(235, tags, atoms.lemma(dependent)),
        Buckets.logarithmic(Math.abs(grandparent - dependent)));
    features.add(Hash.of(236, atoms.lemma(grandparent), atoms.lemma(dependent), sides));
    features.add(Hash.of(237, atoms.pos(grandparent), atoms.lemma(head), atoms.lemma(dependent)));
    features.addRefined(Hash.of(238, labels), Buckets.of(Math.abs(grandparent - dependent)));
    features.add(Hash.of(239, labels, tags));
    features.add(Hash.of(240, labels, atoms.lemma(dependent)));
    features.add(Hash.of(241, labels, atoms.lemma(head)));
    features.add(Hash.of(242, labels, sketch.marker(dependent)));
    features.add(Hash.of(243, labels, atoms.tag(head)));
    features.add(Hash.of(244, tags, atoms.pos(dependent - 1), atoms.pos(grandparent + 1)));
    features.add(Hash.of(245, tags, sketch.marker(head), sketch.marker(dependent)));
  }

  /** Adds the features of two siblings, or of a last dependent and a stop, below an arc. */
  void addGrandSiblings(int upperArc, int side, int siblingArc, int arc) {
    int grandparent = arcs.head(upperArc);
    int head = word(upperArc);
    int sides = 2 * Atoms.side(grandparent, head) + side;
    int lower = Hash.of(label(siblingArc), label(arc), sides);
    features.add(
        Hash.of(
            250,
            Hash.of(atoms.pos(grandparent), atoms.pos(head), sides),
            atoms.pos(word(siblingArc)),
            atoms.pos(word(arc))));
    features.add(Hash.of(251, lower, label(upperArc)));
    features.add(Hash.of(252, lower, label(upperArc), atoms.tag(head)));
    if (arc == NO_ARC) {
      features.add(Hash.of(253, sides, label(upperArc), atoms.form(word(siblingArc))));
      features.add(Hash.of(254, lower, label(upperArc), atoms.lemma(head)));
    }
  }

  /** Returns an arc's dependent, or a position outside the sentence for no arc. */
  int word(int arc) {
    return arc == NO_ARC ? -1 : arcs.dependent(arc);
  }

  int label(int arc) {
    return arc == NO_ARC ? 0 : arcs.label(arc);
  }
}

package org.spinney.mst;

import org.spinney.learn.Features;
import org.spinney.learn.Hash;

/**
 * The features that an arc has by way of the {@link Guide}: its probability and label, and the
 * phrases at its ends. They let an arc see a preposition or conjunction that is words away.
 */
final class GuidedArcFeatures {
  private static final int MAX_CHILDREN = 8;

  private final Atoms atoms;
  private final Guide guide;
  private final Phrases phrases;
  private final Features features;
  private final LabelledArcFeatures labelled;

  GuidedArcFeatures(Atoms atoms, Guide guide, Sketch sketch, Features features) {

    this.atoms = atoms;
    this.guide = guide;
    this.features = features;
    phrases = new Phrases(guide.tree());
    labelled = new LabelledArcFeatures(atoms, sketch, phrases, features);
  }

  void add(int arc) {
    int head = guide.arcs().head(arc);
    int dependent = guide.arcs().dependent(arc);
    int label = Hash.of(guide.label(arc), Atoms.side(head, dependent));
    int pair = Hash.of(atoms.pos(head), atoms.pos(dependent), Atoms.side(head, dependent));
    int belief = guide.belief(arc);
    features.add(Hash.of(100, belief, guide.tree().head(dependent) == head ? 1 : 0));
    features.add(Hash.of(101, pair) + belief);
    features.add(Hash.of(102, label) + belief);
    labelled.addEnds(head, dependent, guide.label(arc));
    addChildren(head, dependent, label, pair);
    labelled.addEdges(head, dependent, guide.label(arc));
  }

  private void addChildren(int head, int dependent, int label, int pair) {
    int[] below = phrases.dependents(dependent);
    for (int i = 0; i < Math.min(below.length, MAX_CHILDREN); i++) {
      features.add(Hash.of(130, label, pair, guideLabel(dependent, below[i])));
    }
    int[] beside = phrases.dependents(head);
    for (int i = 0; i < Math.min(beside.length, MAX_CHILDREN); i++) {
      if (beside[i] != dependent) {
        features.add(
            Hash.of(131, label, guideLabel(head, beside[i]), Atoms.side(dependent, beside[i])));
      }
    }
  }

  private int guideLabel(int head, int dependent) {
    return Hash.of(guide.label(guide.arcs().indexOf(head, dependent)), Atoms.side(head, dependent));
  }
}

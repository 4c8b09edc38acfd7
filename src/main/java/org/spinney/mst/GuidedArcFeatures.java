package org.spinney.mst;

import org.spinney.learn.Buckets;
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
  private final Sketch sketch;

  GuidedArcFeatures(Atoms atoms, Guide guide, Sketch sketch, Features features) {
    this.sketch = sketch;
    this.atoms = atoms;
    this.guide = guide;
    this.features = features;
    phrases = new Phrases(guide.tree());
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
    addLabelled(head, dependent, label, pair);
    features.add(Hash.of(120, sketch.marker(dependent), label, atoms.tag(head)));
    features.add(Hash.of(121, sketch.marker(head), label, pair));
    addChildren(head, dependent, label, pair);
    addEdges(head, dependent, label);
  }

  private void addLabelled(int head, int dependent, int label, int pair) {
    int reach = Atoms.reach(head, dependent);
    features.addRefined(Hash.of(103, label), reach);
    features.addRefined(Hash.of(104, label, pair), reach);
    features.add(Hash.of(105, label, atoms.lemma(head)));
    features.add(Hash.of(106, label, atoms.lemma(dependent)));
    features.add(Hash.of(107, label, atoms.tag(head), atoms.tag(dependent)));
    features.add(Hash.of(108, label, atoms.morphology(head)));
    features.add(Hash.of(109, label, atoms.morphology(dependent)));
    features.add(
        Hash.of(
            110,
            label,
            atoms.punctuationBetween(head, dependent),
            atoms.tagCounts().rivals(head, dependent)));
    features.add(
        Hash.of(
            111,
            label,
            atoms.tag(head) == atoms.tag(dependent) ? 1 : 0,
            atoms.lemma(head) == atoms.lemma(dependent) ? 1 : 0,
            sketch.marker(head) == sketch.marker(dependent) ? 1 : 0));
    features.add(Hash.of(112, label, atoms.shape(head), atoms.shape(dependent)));
    atoms.addAgreement(Hash.of(113, label), head, dependent, features);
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

  private void addEdges(int head, int dependent, int label) {
    int first = phrases.first(dependent);
    int last = phrases.last(dependent);
    int gap = Buckets.of(Math.max(0, head < dependent ? first - head : head - last));
    features.add(Hash.of(140, label, atoms.pos(head)) + gap);
    features.add(
        Hash.of(141, sketch.marker(dependent), atoms.pos(head), Atoms.side(head, dependent)) + gap);
    features.add(Hash.of(142, label, atoms.tag(first - 1), atoms.tag(first)));
    features.add(Hash.of(143, label, atoms.tag(last), atoms.tag(last + 1)));
    features.add(Hash.of(144, label, atoms.form(first), atoms.pos(head)));
    features.add(Hash.of(145, label, Buckets.logarithmic(last - first), Buckets.logarithmic(gap)));
  }
}

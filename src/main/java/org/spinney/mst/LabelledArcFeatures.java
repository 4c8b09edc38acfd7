package org.spinney.mst;

import org.spinney.learn.Buckets;
import org.spinney.learn.Features;
import org.spinney.learn.Hash;

/** The features of an arc whose label, and the phrase below it, are known or guessed. */
final class LabelledArcFeatures {
  private final Atoms atoms;
  private final Sketch sketch;
  private final Phrases phrases;
  private final Features features;

  LabelledArcFeatures(Atoms atoms, Sketch sketch, Phrases phrases, Features features) {
    this.atoms = atoms;
    this.sketch = sketch;
    this.phrases = phrases;
    this.features = features;
  }

  /** Adds the label together with the words at the two ends, and with their markers. */
  void addEnds(int head, int dependent, int relation) {
    int label = Hash.of(relation, Atoms.side(head, dependent));
    int pair = Hash.of(atoms.pos(head), atoms.pos(dependent), Atoms.side(head, dependent));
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
    features.add(Hash.of(120, sketch.marker(dependent), label, atoms.tag(head)));
    features.add(Hash.of(121, sketch.marker(head), label, pair));
  }

  /** Adds the label together with the edges of the dependent's phrase. */
  void addEdges(int head, int dependent, int relation) {
    int label = Hash.of(relation, Atoms.side(head, dependent));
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

package org.spinney.mst;

import it.unimi.dsi.fastutil.ints.IntList;
import org.spinney.learn.Features;
import org.spinney.learn.Hash;

/**
 * The features of one arc: all those of Hall (2007, section 3.1), and those of McDonald, Crammer
 * and Pereira (2005) that he lacks. Most count twice: alone, and with the arc's direction and
 * length.
 */
final class ArcFeatures {
  private final Atoms atoms;
  private final Sketch sketch;
  private final Features features;
  private int reach;
  private int side;

  ArcFeatures(Atoms atoms, Sketch sketch, Features features) {
    this.sketch = sketch;
    this.atoms = atoms;
    this.features = features;
  }

  /** Replaces the features with one part for each of a word's possible heads. */
  void describeHeads(IntList heads, int dependent) {
    features.clear();
    for (int i = 0; i < heads.size(); i++) {
      add(heads.getInt(i), dependent);
      atoms.clusters().addArc(heads.getInt(i), dependent, sketch.marker(dependent), features);
      features.endPart();
    }
  }

  /** Adds an arc's features to the part that is being built. */
  void add(int head, int dependent) {
    addEnds(head, dependent);
    addEdges(head, dependent);
    addLexicalEdges(head, dependent);
    addSketch(head, dependent);
    addInside(head, dependent);
    addOutside(head, dependent);
    addMorphology(head, dependent);
  }

  /** Adds those of an arc's features that look at its two ends and their markers alone. */
  void addEnds(int head, int dependent) {
    reach = Atoms.reach(head, dependent);
    side = Atoms.side(head, dependent);
    addNodeTypes(head, dependent);
    addLexicalPairs(head, dependent);
    addMarkers(head, dependent);
  }

  private void add(int feature) {
    features.addRefined(feature + 32 * side, reach);
  }

  private void addNodeTypes(int head, int dependent) {
    add(Hash.of(1, 0));
    add(Hash.of(2, atoms.form(head)));
    add(Hash.of(3, atoms.lemma(head), atoms.pos(head)));
    add(Hash.of(4, atoms.pos(head)));
    add(Hash.of(5, atoms.tag(head)));
    add(Hash.of(6, atoms.form(dependent)));
    add(Hash.of(7, atoms.lemma(dependent), atoms.pos(dependent)));
    add(Hash.of(8, atoms.pos(dependent)));
    add(Hash.of(9, atoms.tag(dependent)));
    add(Hash.of(10, atoms.pos(head), atoms.pos(dependent)));
    add(Hash.of(11, atoms.tag(head), atoms.tag(dependent)));
  }

  private void addLexicalPairs(int head, int dependent) {
    add(Hash.of(12, atoms.form(head), atoms.pos(dependent)));
    add(Hash.of(13, atoms.pos(head), atoms.form(dependent)));
    add(Hash.of(14, atoms.form(head), atoms.form(dependent)));
    add(Hash.of(15, atoms.lemma(head), atoms.lemma(dependent)));
    add(Hash.of(16, atoms.lemma(head), atoms.pos(head), atoms.tag(dependent)));
    add(Hash.of(17, atoms.tag(head), atoms.lemma(dependent), atoms.pos(dependent)));
  }

  /** Hall's inside and outside edges: the tags next to the two ends of the arc. */
  private void addEdges(int head, int dependent) {
    int pair = Hash.of(atoms.pos(head), atoms.pos(dependent));
    int tags = Hash.of(atoms.tag(head), atoms.tag(dependent));
    for (int atHead = -1; atHead <= 1; atHead += 2) {
      int nearHead = Hash.of(atHead, atoms.pos(head + atHead));
      add(Hash.of(20, nearHead, atoms.pos(head)));
      add(Hash.of(21, nearHead, pair));
      add(Hash.of(22, atHead, atoms.pos(dependent + atHead), pair));
      add(Hash.of(23, atHead, atoms.tag(head + atHead), tags));
      add(Hash.of(24, atHead, atoms.tag(dependent + atHead), tags));
      add(Hash.of(25, nearHead, atoms.pos(dependent - atHead)));
      add(Hash.of(26, nearHead, atoms.pos(dependent - 1), pair));
      add(Hash.of(27, nearHead, atoms.pos(dependent + 1), pair));
      add(Hash.of(28, nearHead, atoms.pos(head + 2 * atHead), pair));
      add(
          Hash.of(
              29, atHead, atoms.pos(dependent + atHead), atoms.pos(dependent + 2 * atHead), pair));
    }
  }

  /** The words next to the ends, which are often the preposition or conjunction that decides. */
  private void addLexicalEdges(int head, int dependent) {
    int pair = Hash.of(atoms.pos(head), atoms.pos(dependent), side);
    for (int offset = -1; offset <= 1; offset += 2) {
      features.add(Hash.of(30, offset, atoms.form(head + offset), pair));
      features.add(Hash.of(31, offset, atoms.form(dependent + offset), pair));
    }
    features.add(Hash.of(32, atoms.form(dependent - 2), pair));
    features.add(Hash.of(33, atoms.form(head - 2), pair));
    features.add(Hash.of(34, atoms.lemma(head), atoms.form(dependent - 1), side));
    features.add(Hash.of(35, atoms.lemma(head), atoms.form(dependent - 2), side));
  }

  private void addSketch(int head, int dependent) {
    int pair = Hash.of(atoms.pos(head), atoms.pos(dependent), side);
    int crossings = sketch.crossings(head, dependent);
    int grandparent = sketch.head(head);
    int place =
        grandparent == dependent
            ? 4
            : 2 * Atoms.side(grandparent, head) + Atoms.side(grandparent, dependent);
    features.add(Hash.of(80, crossings, side));
    features.add(Hash.of(81, pair) + crossings);
    features.add(Hash.of(82, pair, atoms.pos(grandparent)) + place);
    features.add(Hash.of(83, pair, sketch.marker(dependent)) + place);
    features.add(Hash.of(84, pair, atoms.form(dependent), atoms.pos(grandparent)) + place);
    features.add(
        Hash.of(
            85, pair, sketch.head(dependent) == head ? 1 : 0, atoms.pos(sketch.head(dependent))));
  }

  private void addMarkers(int head, int dependent) {
    int pair = Hash.of(atoms.pos(head), atoms.pos(dependent), side);
    int marker = sketch.marker(dependent);
    add(Hash.of(70, marker, pair));
    features.add(Hash.of(71, marker, atoms.tag(head), atoms.tag(dependent), side));
    features.add(Hash.of(72, marker, atoms.lemma(head), atoms.pos(dependent), side));
    features.add(Hash.of(73, marker, pair, atoms.lemma(dependent)));
    features.add(Hash.of(74, marker, atoms.lemma(head), atoms.lemma(dependent)));
    features.add(Hash.of(75, marker, sketch.marker(head), pair));
    features.add(Hash.of(76, sketch.marker(head), pair));
    features.add(Hash.of(77, marker, pair, atoms.suffix(head)));
    features.add(
        Hash.of(
            78,
            marker,
            pair,
            atoms.tagCounts().rivals(head, dependent),
            atoms.punctuationBetween(head, dependent)));
    features.add(Hash.of(79, pair, atoms.shape(head), atoms.shape(dependent)));
  }

  private void addInside(int head, int dependent) {
    TagCounts counts = atoms.tagCounts();
    int pair = Hash.of(atoms.pos(head), atoms.pos(dependent), side);
    int tags = Hash.of(atoms.tag(head), atoms.tag(dependent), side);
    addCounts(40, Math.min(head, dependent), Math.max(head, dependent), head, dependent);
    int punctuation = atoms.punctuationBetween(head, dependent);
    int rivals = counts.rivals(head, dependent);
    features.add(Hash.of(41, tags, punctuation));
    features.add(Hash.of(42, tags, rivals, counts.rivals(dependent, head)));
    features.add(
        Hash.of(43, atoms.form(dependent), atoms.pos(head), side, 4 * rivals + punctuation));
    features.add(Hash.of(44, pair, rivals, punctuation));
    features.add(Hash.of(45, pair, counts.rivals(head, 0), atoms.punctuationBetween(head, 0)));
  }

  private void addOutside(int head, int dependent) {
    addCounts(50, 0, Math.min(head, dependent), head, dependent);
    addCounts(51, Math.max(head, dependent), atoms.size() + 1, head, dependent);
  }

  /** Each tag between two positions, with its count up to 3, joined with the tags of the ends. */
  private void addCounts(int template, int left, int right, int head, int dependent) {
    TagCounts counts = atoms.tagCounts();
    int alone = Hash.of(template, side);
    int withHead = Hash.of(alone, 1, atoms.pos(head));
    int withDependent = Hash.of(alone, 2, atoms.pos(dependent));
    int withBoth = Hash.of(withHead, atoms.pos(dependent));
    for (int kind = 0; kind < counts.kinds(); kind++) {
      int count = counts.between(kind, left, right);
      if (count > 0) {
        // Both terms are well-mixed hashes already, so their sum will do.
        int tag = counts.tag(kind) + Math.min(count, 3);
        features.add(alone + tag);
        features.add(withHead + tag);
        features.add(withDependent + tag);
        features.add(withBoth + tag);
      }
    }
  }

  private void addMorphology(int head, int dependent) {
    int pair = Hash.of(60, atoms.pos(head), atoms.pos(dependent), side);
    add(Hash.of(61, atoms.morphology(head), atoms.pos(dependent)));
    add(Hash.of(62, atoms.pos(head), atoms.morphology(dependent)));
    features.add(Hash.of(63, atoms.morphology(head), atoms.morphology(dependent), side));
    for (int value : atoms.featureValues(head)) {
      features.add(Hash.of(pair + 1, value));
    }
    for (int value : atoms.featureValues(dependent)) {
      features.add(Hash.of(pair + 2, value));
    }
    atoms.addAgreement(pair, head, dependent, features);
  }
}

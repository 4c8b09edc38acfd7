package org.spinney.mst;

import java.util.Arrays;
import org.spinney.learn.Features;
import org.spinney.learn.Hash;
import org.spinney.syntax.Heads;

/** The features for the label of an arc, which may look at the whole unlabelled tree. */
final class LabelFeatures {
  /** Only so many dependents of a word are looked at on each side, to keep time linear. */
  private static final int MAX_RELATIVES = 6;

  private final Atoms atoms;
  private final Heads tree;
  private final int[][] dependents;
  private final Features features;

  LabelFeatures(Atoms atoms, Heads tree, Features features) {
    this.atoms = atoms;
    this.tree = tree;
    this.dependents = tree.dependents();
    this.features = features;
  }

  /** Describes an arc. If the tree lacks it, the rest of the tree is taken as it is. */
  Features of(int head, int dependent) {
    features.clear();
    int side = Atoms.side(head, dependent);
    int pair = Hash.of(atoms.pos(head), atoms.pos(dependent), side);
    addEnds(head, dependent, side, pair);
    addChildren(head, dependent, pair);
    addSiblings(head, dependent, pair);
    atoms.clusters().addForLabel(head, dependent, features);
    int grandparent = head == 0 ? -1 : tree.head(head);
    features.add(Hash.of(40, pair, atoms.pos(grandparent), Atoms.side(grandparent, head)));
    return features;
  }

  private void addEnds(int head, int dependent, int side, int pair) {
    features.add(Hash.of(1, pair));
    features.add(
        Hash.of(
            2,
            pair,
            Math.min(4, Math.abs(head - dependent)),
            atoms.punctuationBetween(head, dependent)));
    features.add(Hash.of(3, atoms.tag(head), atoms.tag(dependent), side));
    features.add(Hash.of(4, atoms.form(dependent)));
    features.add(Hash.of(5, atoms.lemma(dependent), pair));
    features.add(Hash.of(6, atoms.lemma(head), pair));
    features.add(Hash.of(7, atoms.lemma(head), atoms.lemma(dependent), side));
    features.add(Hash.of(8, atoms.morphology(dependent), side));
    features.add(Hash.of(9, atoms.morphology(head), atoms.pos(dependent), side));
    features.add(Hash.of(10, atoms.tag(dependent), side));
    features.add(Hash.of(11, atoms.pos(head), side));
    features.add(Hash.of(12, atoms.lemma(head), atoms.tag(dependent), side));
    features.add(Hash.of(13, atoms.lemma(dependent), atoms.tag(head), side));
    features.add(Hash.of(14, atoms.lemma(head), side));
    for (int offset = -1; offset <= 1; offset += 2) {
      features.add(Hash.of(15, offset, pair, atoms.tag(dependent + offset)));
      features.add(Hash.of(16, offset, atoms.pos(dependent), atoms.form(dependent + offset)));
      features.add(Hash.of(17, offset, pair, atoms.pos(head + offset)));
    }
    for (int value : atoms.featureValues(dependent)) {
      features.add(Hash.of(18, value, atoms.pos(head), side));
    }
    atoms.addAgreement(Hash.of(19, pair), head, dependent, features);
  }

  private void addChildren(int head, int dependent, int pair) {
    int[] children = dependents[dependent];
    int frame = Hash.of(20, pair);
    for (int i = 0; i < Math.min(children.length, 2 * MAX_RELATIVES); i++) {
      int child = children[i];
      int side = Atoms.side(dependent, child);
      features.add(Hash.of(21, pair, atoms.tag(child), side));
      features.add(Hash.of(22, atoms.pos(head), atoms.lemma(child), side));
      features.add(Hash.of(23, atoms.pos(child), side));
      if (side == 0) {
        frame = Hash.of(frame, atoms.pos(child));
      }
    }
    features.add(frame);
    int marker = children.length > 0 && children[0] < dependent ? atoms.lemma(children[0]) : 0;
    features.add(Hash.of(24, pair, marker));
    features.add(Hash.of(25, atoms.lemma(head), marker, atoms.pos(dependent)));
    features.add(Hash.of(26, atoms.lemma(dependent), marker));
  }

  private void addSiblings(int head, int dependent, int pair) {
    int[] siblings = dependents[head];
    int found = Arrays.binarySearch(siblings, dependent);
    int middle = found >= 0 ? found : -found - 1;
    for (int i = Math.max(0, middle - MAX_RELATIVES);
        i < Math.min(siblings.length, middle + MAX_RELATIVES);
        i++) {
      int sibling = siblings[i];
      if (sibling != dependent) {
        int place = 2 * Atoms.side(head, sibling) + Atoms.side(dependent, sibling);
        boolean marked = dependents[sibling].length > 0 && dependents[sibling][0] < sibling;
        features.add(
            Hash.of(
                30,
                pair,
                place,
                atoms.pos(sibling),
                marked ? atoms.pos(dependents[sibling][0]) : 0));
        features.add(Hash.of(31, atoms.pos(dependent), place, atoms.lemma(sibling)));
      }
    }
  }
}

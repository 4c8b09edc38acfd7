package org.spinney.mst.features;

import java.util.Arrays;
import org.spinney.learn.Features;
import org.spinney.learn.Hash;
import org.spinney.learn.SharedParts;
import org.spinney.syntax.Heads;

/** The features for the label of an arc, which may look at the whole unlabelled tree. */
public final class LabelFeatures {
  /** Only so many dependents of a word are looked at on each side, to keep time linear. */
  private static final int MAX_RELATIVES = 6;

  private final HashedSentence hashed;
  private final Heads tree;
  private final int[][] dependents;
  private final Features features;

  public LabelFeatures(HashedSentence hashed, Heads tree, Features features) {
    this.hashed = hashed;
    this.tree = tree;
    this.dependents = tree.dependents();
    this.features = features;
  }

  /** Returns the little that is often enough to be sure of an arc's label. */
  public int context(int head, int dependent) {
    return Hash.of(
        hashed.pos(head),
        hashed.pos(dependent),
        hashed.tag(dependent),
        hashed.form(dependent),
        HashedSentence.side(head, dependent));
  }

  /**
   * Returns, by word, a 64-bit digest of all that the features of its arc can see of the tree. It
   * takes a fraction of their time.
   */
  public long[] surroundings() {
    long[] families = new long[dependents.length];
    for (int word = 1; word < dependents.length; word++) {
      int head = tree.head(word);
      families[head] =
          SharedParts.key(families[head], word, isMarked(word) ? dependents[word][0] : 0);
    }
    long[] digests = new long[dependents.length];
    for (int word = 1; word < dependents.length; word++) {
      int head = tree.head(word);
      long digest = SharedParts.key(families[head], head, head == 0 ? 0 : tree.head(head));
      for (int child : dependents[word]) {
        digest = SharedParts.key(digest, child);
      }
      digests[word] = SharedParts.key(digest, dependents[word].length, word);
    }
    return digests;
  }

  private boolean isMarked(int word) {
    return dependents[word].length > 0 && dependents[word][0] < word;
  }

  /** Describes an arc. If the tree lacks it, the rest of the tree is taken as it is. */
  public Features of(int head, int dependent) {
    features.clear();
    int side = HashedSentence.side(head, dependent);
    int pair = Hash.of(hashed.pos(head), hashed.pos(dependent), side);
    addEnds(head, dependent, side, pair);
    addChildren(head, dependent, pair);
    addSiblings(head, dependent, pair);
    hashed.clusters().addForLabel(head, dependent, features);
    int grandparent = head == 0 ? -1 : tree.head(head);
    features.add(
        Hash.of(40, pair, hashed.pos(grandparent), HashedSentence.side(grandparent, head)));
    return features;
  }

  private void addEnds(int head, int dependent, int side, int pair) {
    features.add(Hash.of(1, pair));
    features.add(
        Hash.of(
            2,
            pair,
            Math.min(4, Math.abs(head - dependent)),
            hashed.punctuationBetween(head, dependent)));
    features.add(Hash.of(3, hashed.tag(head), hashed.tag(dependent), side));
    features.add(Hash.of(4, hashed.form(dependent)));
    features.add(Hash.of(5, hashed.lemma(dependent), pair));
    features.add(Hash.of(6, hashed.lemma(head), pair));
    features.add(Hash.of(7, hashed.lemma(head), hashed.lemma(dependent), side));
    features.add(Hash.of(8, hashed.morphology(dependent), side));
    features.add(Hash.of(9, hashed.morphology(head), hashed.pos(dependent), side));
    features.add(Hash.of(10, hashed.tag(dependent), side));
    features.add(Hash.of(11, hashed.pos(head), side));
    features.add(Hash.of(12, hashed.lemma(head), hashed.tag(dependent), side));
    features.add(Hash.of(13, hashed.lemma(dependent), hashed.tag(head), side));
    features.add(Hash.of(14, hashed.lemma(head), side));
    for (int offset = -1; offset <= 1; offset += 2) {
      features.add(Hash.of(15, offset, pair, hashed.tag(dependent + offset)));
      features.add(Hash.of(16, offset, hashed.pos(dependent), hashed.form(dependent + offset)));
      features.add(Hash.of(17, offset, pair, hashed.pos(head + offset)));
    }
    for (int value : hashed.featureValues(dependent)) {
      features.add(Hash.of(18, value, hashed.pos(head), side));
    }
    hashed.addAgreement(Hash.of(19, pair), head, dependent, features);
  }

  private void addChildren(int head, int dependent, int pair) {
    int[] children = dependents[dependent];
    int frame = Hash.of(20, pair);
    for (int i = 0; i < Math.min(children.length, 2 * MAX_RELATIVES); i++) {
      int child = children[i];
      int side = HashedSentence.side(dependent, child);
      features.add(Hash.of(21, pair, hashed.tag(child), side));
      features.add(Hash.of(22, hashed.pos(head), hashed.lemma(child), side));
      features.add(Hash.of(23, hashed.pos(child), side));
      if (side == 0) {
        frame = Hash.of(frame, hashed.pos(child));
      }
    }
    features.add(frame);
    int marker = isMarked(dependent) ? hashed.lemma(children[0]) : 0;
    features.add(Hash.of(24, pair, marker));
    features.add(Hash.of(25, hashed.lemma(head), marker, hashed.pos(dependent)));
    features.add(Hash.of(26, hashed.lemma(dependent), marker));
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
        int place =
            2 * HashedSentence.side(head, sibling) + HashedSentence.side(dependent, sibling);
        features.add(
            Hash.of(
                30,
                pair,
                place,
                hashed.pos(sibling),
                isMarked(sibling) ? hashed.pos(dependents[sibling][0]) : 0));
        features.add(Hash.of(31, hashed.pos(dependent), place, hashed.lemma(sibling)));
      }
    }
  }
}

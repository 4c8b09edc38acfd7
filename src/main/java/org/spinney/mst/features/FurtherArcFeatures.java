package org.spinney.mst.features;

import org.spinney.learn.Features;
import org.spinney.learn.Hash;

/**
 * The rest of Hall's and McDonald's features of an arc, which add little to {@link ArcFeatures}.
 */
public final class FurtherArcFeatures {
  private final HashedSentence hashed;
  private final CoarseHeads coarseHeads;
  private final Features features;

  private int reach;
  private int side;

  private int pair;

  public FurtherArcFeatures(HashedSentence hashed, CoarseHeads coarseHeads, Features features) {
    this.coarseHeads = coarseHeads;
    this.hashed = hashed;
    this.features = features;
  }

  /** Adds an arc's features to the part that is being built. */
  public void add(int head, int dependent) {
    addEnds(head, dependent);
    addContext(head, dependent);
  }

  /** Adds the features of an arc's two ends and their markers. */
  void addEnds(int head, int dependent) {
    reach = HashedSentence.reach(head, dependent);
    side = HashedSentence.side(head, dependent);
    pair = Hash.of(hashed.pos(head), hashed.pos(dependent), side);
    add(Hash.of(2, hashed.form(head)));
    add(Hash.of(4, hashed.pos(head)));
    add(Hash.of(6, hashed.form(dependent)));
    add(Hash.of(8, hashed.pos(dependent)));
    add(Hash.of(10, hashed.pos(head), hashed.pos(dependent)));
    add(Hash.of(11, hashed.tag(head), hashed.tag(dependent)));
    add(Hash.of(12, hashed.form(head), hashed.pos(dependent)));
    add(Hash.of(13, hashed.pos(head), hashed.form(dependent)));
    add(Hash.of(14, hashed.form(head), hashed.form(dependent)));
    add(Hash.of(17, hashed.tag(head), hashed.lemma(dependent), hashed.pos(dependent)));
    int marker = coarseHeads.marker(dependent);
    features.add(Hash.of(71, marker, hashed.tag(head), hashed.tag(dependent), side));
    features.add(Hash.of(72, marker, hashed.lemma(head), hashed.pos(dependent), side));
    features.add(Hash.of(74, marker, hashed.lemma(head), hashed.lemma(dependent)));
  }

  /** Adds the other features of the arc whose ends were added last. */
  void addContext(int head, int dependent) {
    int coarse = Hash.of(hashed.pos(head), hashed.pos(dependent));
    for (int offset = -1; offset <= 1; offset += 2) {
      int nearHead = Hash.of(offset, hashed.pos(head + offset));
      add(Hash.of(21, nearHead, coarse));
      add(Hash.of(26, nearHead, hashed.pos(dependent - 1), coarse));
      add(Hash.of(27, nearHead, hashed.pos(dependent + 1), coarse));
    }
    features.add(Hash.of(34, hashed.lemma(head), hashed.form(dependent - 1), side));
    features.add(Hash.of(35, hashed.lemma(head), hashed.form(dependent - 2), side));
    features.add(
        Hash.of(83, pair, coarseHeads.marker(dependent)) + coarseHeads.place(head, dependent));
    addInside(head, dependent);
    addOutside(50, 0, Math.min(head, dependent), head, dependent);
    addOutside(51, Math.max(head, dependent), hashed.size() + 1, head, dependent);
  }

  private void add(int feature) {
    features.addRefined(feature + ArcFeatures.SIDE_OFFSET * side, reach);
  }

  private void addInside(int head, int dependent) {
    TagCounts counts = hashed.tagCounts();
    int tags = Hash.of(hashed.tag(head), hashed.tag(dependent), side);
    int punctuation = hashed.punctuationBetween(head, dependent);
    int rivals = counts.rivals(head, dependent);
    int inside = Hash.of(40, side);
    counts.add(
        Math.min(head, dependent),
        Math.max(head, dependent),
        inside,
        Hash.of(inside, 1, hashed.pos(head), hashed.pos(dependent)),
        features);
    features.add(Hash.of(41, tags, punctuation));
    features.add(Hash.of(42, tags, rivals, counts.rivals(dependent, head)));
    features.add(Hash.of(44, pair, rivals, punctuation));
    features.add(Hash.of(45, pair, counts.rivals(head, 0), hashed.punctuationBetween(head, 0)));
  }

  private void addOutside(int template, int left, int right, int head, int dependent) {
    int alone = Hash.of(template, side);
    int withHead = Hash.of(alone, 1, hashed.pos(head));
    hashed.tagCounts().add(left, right, alone, withHead, features);
    hashed
        .tagCounts()
        .add(
            left,
            right,
            Hash.of(alone, 2, hashed.pos(dependent)),
            Hash.of(withHead, hashed.pos(dependent)),
            features);
  }
}

package org.spinney.mst.features;

import org.spinney.learn.Features;
import org.spinney.learn.Hash;

/**
 * The templates of Razavi (2012, figure 3.8): clusters in the place of tags, alone and mixed with
 * them. No feature joins two views, so models that share a view can share its features.
 */
public final class ClusterFeatures {
  private final HashedSentence hashed;

  /** By view and word. */
  private final int[][] clusters;

  /** Keeps the features of one view apart from another's. */
  private final int[] salts;

  public ClusterFeatures(HashedSentence hashed, ClusterViews views) {
    this.hashed = hashed;
    clusters = new int[views.views().size()][];
    salts = new int[clusters.length];
    for (int view = 0; view < clusters.length; view++) {
      clusters[view] = ClusterViews.hashes(views.views().get(view), hashed.sentence());
      salts[view] = Hash.of(views.views().get(view));
    }
  }

  private int cluster(int view, int position) {
    return position < 0 || position > hashed.size() ? -1 : clusters[view][position];
  }

  /** Takes the lemma of the dependent's marker, as {@link CoarseHeads#marker} gives it. */
  public void addArc(int head, int dependent, int marker, Features features) {
    int reach = HashedSentence.reach(head, dependent);
    for (int view = 0; view < salts.length; view++) {
      int salt = Hash.of(salts[view], HashedSentence.side(head, dependent));
      int ofHead = Hash.of(salt, 1, cluster(view, head));
      int ofDependent = Hash.of(salt, 2, cluster(view, dependent));
      int both = Hash.of(ofHead, cluster(view, dependent));
      int pair = Hash.of(hashed.pos(head), hashed.pos(dependent));
      features.add(ofHead);
      features.add(ofDependent);
      features.addRefined(both, reach);
      features.addRefined(Hash.of(ofHead, 1, hashed.pos(dependent)), reach);
      features.addRefined(Hash.of(ofDependent, 1, hashed.pos(head)), reach);
      features.add(Hash.of(ofHead, 2, hashed.pos(head), hashed.tag(dependent)));
      features.add(Hash.of(ofDependent, 2, hashed.tag(head), hashed.pos(dependent)));
      features.add(Hash.of(ofHead, 3, marker, hashed.pos(dependent)));
      features.add(Hash.of(ofDependent, 3, marker, hashed.pos(head)));
      features.add(Hash.of(both, 4, marker));
      features.add(Hash.of(salt, 5, pair, cluster(view, dependent - 1)));
      features.add(Hash.of(salt, 6, pair, cluster(view, dependent + 1)));
      features.add(Hash.of(salt, 7, pair, cluster(view, head + 1)));
    }
  }

  public void addLabelledArc(int head, int dependent, int label, Features features) {
    for (int view = 0; view < salts.length; view++) {
      int salt = Hash.of(salts[view], label, HashedSentence.side(head, dependent));
      features.add(Hash.of(salt, 10, cluster(view, head)));
      features.add(Hash.of(salt, 11, cluster(view, dependent)));
      features.add(Hash.of(salt, 12, cluster(view, head) == cluster(view, dependent) ? 1 : 0));
    }
  }

  /** The sibling is a position outside the sentence if there is none. */
  public void addSiblings(int head, int sibling, int dependent, Features features) {
    for (int view = 0; view < salts.length; view++) {
      int salt = Hash.of(salts[view], HashedSentence.side(head, dependent));
      int lower = Hash.of(salt, cluster(view, sibling), cluster(view, dependent));
      features.add(Hash.of(lower, 20, cluster(view, head)));
      features.add(Hash.of(lower, 21, hashed.pos(head)));
      features.add(
          Hash.of(salt, 22, hashed.pos(head), hashed.pos(sibling), cluster(view, dependent)));
      features.add(
          Hash.of(salt, 23, cluster(view, head), hashed.pos(sibling), hashed.pos(dependent)));
      features.add(
          Hash.of(salt, 24, cluster(view, head), hashed.pos(sibling), cluster(view, dependent)));
    }
  }

  public void addStop(int head, int side, int lastLabel, Features features) {
    for (int view = 0; view < salts.length; view++) {
      features.add(Hash.of(salts[view], 30, side, cluster(view, head), lastLabel));
    }
  }

  public void addGrandparent(int grandparent, int head, int dependent, Features features) {
    int sides = 2 * HashedSentence.side(grandparent, head) + HashedSentence.side(head, dependent);
    for (int view = 0; view < salts.length; view++) {
      int salt = Hash.of(salts[view], sides);
      features.add(
          Hash.of(salt, 40, hashed.pos(grandparent), cluster(view, head), hashed.pos(dependent)));
      features.add(
          Hash.of(
              salt, 41, cluster(view, grandparent), hashed.pos(head), cluster(view, dependent)));
    }
  }

  /** Adds the features of two words that a shift-reduce parser may join. */
  void addEnds(int place, int head, int dependent, int marker, Features features) {
    for (int view = 0; view < salts.length; view++) {
      int salt = Hash.of(salts[view], place);
      features.add(Hash.of(salt, 60, cluster(view, head), cluster(view, dependent)));
      features.add(Hash.of(salt, 61, cluster(view, head), hashed.pos(dependent), marker));
      features.add(Hash.of(salt, 62, hashed.pos(head), cluster(view, dependent), marker));
    }
  }

  /** Adds the features by which the labeler chooses. */
  void addForLabel(int head, int dependent, Features features) {
    for (int view = 0; view < salts.length; view++) {
      int salt = Hash.of(salts[view], HashedSentence.side(head, dependent));
      features.add(Hash.of(salt, 50, cluster(view, head), hashed.pos(dependent)));
      features.add(Hash.of(salt, 51, hashed.pos(head), cluster(view, dependent)));
    }
  }
}

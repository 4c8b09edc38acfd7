package org.spinney.mst.features;

import it.unimi.dsi.fastutil.ints.IntList;
import org.jspecify.annotations.Nullable;
import org.spinney.learn.Features;
import org.spinney.learn.Hash;

/**
 * The features of one arc, after Hall (2007, section 3.1) and McDonald, Crammer and Pereira (2005).
 * Many count twice: alone, and with the arc's direction and length.
 */
public final class ArcFeatures {
  /**
   * How far the weights of an arc that points right lie from those of one that points left. That
   * leaves room for the refinements by length in between, which take up to 24 slots, and keeps both
   * near each other in memory.
   */
  static final int SIDE_OFFSET = 32;

  private final HashedSentence hashed;
  private final CoarseHeads coarseHeads;
  private final Features features;
  private final @Nullable FurtherArcFeatures further;
  private final @Nullable HistoryFeatures history;
  private int reach;
  private int side;

  private int pair;

  public ArcFeatures(
      HashedSentence hashed, CoarseHeads coarseHeads, Templates templates, Features features) {
    this.coarseHeads = coarseHeads;
    this.hashed = hashed;
    this.features = features;
    further =
        templates.hasFurtherArcs() ? new FurtherArcFeatures(hashed, coarseHeads, features) : null;
    history = templates.hasHistory() ? new HistoryFeatures(hashed, coarseHeads, features) : null;
  }

  /** Tells incremental templates which head a word has chosen. The words must choose in order. */
  public void choose(int head, int dependent) {
    if (history != null) {
      history.choose(head, dependent);
    }
  }

  /** Tells whether a projective tree could have an arc beside those that have been chosen. */
  public boolean fitsHistory(int head, int dependent) {
    return history == null || history.fits(head, dependent);
  }

  /** Replaces the features with one part for each of a word's possible heads. */
  public void describeHeads(IntList heads, int dependent) {
    features.clear();
    for (int i = 0; i < heads.size(); i++) {
      add(heads.getInt(i), dependent);
      hashed.clusters().addArc(heads.getInt(i), dependent, coarseHeads.marker(dependent), features);
      features.endPart();
    }
  }

  /** Adds an arc's features to the part that is being built. */
  public void add(int head, int dependent) {
    addEnds(head, dependent);
    addEdges(head, dependent);
    addLexicalEdges(head, dependent);
    addSketch(head, dependent);
    addInside(head, dependent);
    addMorphology(head, dependent);
    if (further != null) {
      further.addContext(head, dependent);
    }
    if (history != null) {
      history.add(head, dependent, pair);
    }
  }

  /** Adds those of an arc's features that look at its two ends and their markers alone. */
  void addEnds(int head, int dependent) {
    reach = HashedSentence.reach(head, dependent);
    side = HashedSentence.side(head, dependent);
    pair = Hash.of(hashed.pos(head), hashed.pos(dependent), side);
    add(Hash.of(1, 0));
    add(Hash.of(3, hashed.lemma(head), hashed.pos(head)));
    add(Hash.of(5, hashed.tag(head)));
    add(Hash.of(7, hashed.lemma(dependent), hashed.pos(dependent)));
    add(Hash.of(9, hashed.tag(dependent)));
    add(Hash.of(15, hashed.lemma(head), hashed.lemma(dependent)));
    add(Hash.of(16, hashed.lemma(head), hashed.pos(head), hashed.tag(dependent)));
    addMarkers(head, dependent);
    if (further != null) {
      further.addEnds(head, dependent);
    }
  }

  private void add(int feature) {
    features.addRefined(feature + SIDE_OFFSET * side, reach);
  }

  private void addMarkers(int head, int dependent) {
    int marker = coarseHeads.marker(dependent);
    add(Hash.of(70, marker, pair));
    features.add(Hash.of(73, marker, pair, hashed.lemma(dependent)));
    features.add(Hash.of(75, marker, coarseHeads.marker(head), pair));
    features.add(Hash.of(76, coarseHeads.marker(head), pair));
    features.add(Hash.of(77, marker, pair, hashed.suffix(head)));
    features.add(
        Hash.of(
            78,
            marker,
            pair,
            hashed.tagCounts().rivals(head, dependent),
            hashed.punctuationBetween(head, dependent)));
    features.add(Hash.of(79, pair, hashed.shape(head), hashed.shape(dependent)));
  }

  /** Hall's inside and outside edges: the tags next to the two ends of the arc. */
  private void addEdges(int head, int dependent) {
    int coarse = Hash.of(hashed.pos(head), hashed.pos(dependent));
    int tags = Hash.of(hashed.tag(head), hashed.tag(dependent));
    for (int offset = -1; offset <= 1; offset += 2) {
      int nearHead = Hash.of(offset, hashed.pos(head + offset));
      add(Hash.of(20, nearHead, hashed.pos(head)));
      add(Hash.of(22, offset, hashed.pos(dependent + offset), coarse));
      add(Hash.of(23, offset, hashed.tag(head + offset), tags));
      add(Hash.of(24, offset, hashed.tag(dependent + offset), tags));
      add(Hash.of(25, nearHead, hashed.pos(dependent - offset)));
      add(Hash.of(28, nearHead, hashed.pos(head + 2 * offset), coarse));
      add(
          Hash.of(
              29,
              offset,
              hashed.pos(dependent + offset),
              hashed.pos(dependent + 2 * offset),
              coarse));
    }
  }

  /** The words next to the ends, which are often the preposition or conjunction that decides. */
  private void addLexicalEdges(int head, int dependent) {
    for (int offset = -1; offset <= 1; offset += 2) {
      features.add(Hash.of(30, offset, hashed.form(head + offset), pair));
      features.add(Hash.of(31, offset, hashed.form(dependent + offset), pair));
    }
    features.add(Hash.of(32, hashed.form(dependent - 2), pair));
    features.add(Hash.of(33, hashed.form(head - 2), pair));
  }

  private void addSketch(int head, int dependent) {
    int crossings = coarseHeads.crossings(head, dependent);
    int grandparent = coarseHeads.head(head);
    int place = coarseHeads.place(head, dependent);
    features.add(Hash.of(80, crossings, side));
    features.add(Hash.of(81, pair) + crossings);
    features.add(Hash.of(82, pair, hashed.pos(grandparent)) + place);
    features.add(Hash.of(84, pair, hashed.form(dependent), hashed.pos(grandparent)) + place);
    features.add(
        Hash.of(
            85,
            pair,
            coarseHeads.head(dependent) == head ? 1 : 0,
            hashed.pos(coarseHeads.head(dependent))));
  }

  private void addInside(int head, int dependent) {
    TagCounts counts = hashed.tagCounts();
    int between = 4 * counts.rivals(head, dependent) + hashed.punctuationBetween(head, dependent);
    int inside = Hash.of(40, side);
    features.add(Hash.of(43, hashed.form(dependent), hashed.pos(head), side, between));
    counts.add(
        Math.min(head, dependent),
        Math.max(head, dependent),
        Hash.of(inside, 1, hashed.pos(head)),
        Hash.of(inside, 2, hashed.pos(dependent)),
        features);
  }

  private void addMorphology(int head, int dependent) {
    int context = Hash.of(60, hashed.pos(head), hashed.pos(dependent), side);
    add(Hash.of(61, hashed.morphology(head), hashed.pos(dependent)));
    add(Hash.of(62, hashed.pos(head), hashed.morphology(dependent)));
    features.add(Hash.of(63, hashed.morphology(head), hashed.morphology(dependent), side));
    for (int value : hashed.featureValues(head)) {
      features.add(Hash.of(context + 1, value));
    }
    for (int value : hashed.featureValues(dependent)) {
      features.add(Hash.of(context + 2, value));
    }
    hashed.addAgreement(context, head, dependent, features);
  }
}

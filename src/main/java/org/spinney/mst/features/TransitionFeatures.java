package org.spinney.mst.features;

import org.spinney.graph.ArcHybrid;
import org.spinney.learn.Features;
import org.spinney.learn.Hash;

/** The features by which a shift-reduce parser chooses, after Zhang and Nivre (2011). */
public final class TransitionFeatures {
  private final HashedSentence hashed;
  private final ClusterFeatures clusters;
  private final ArcHybrid state;
  private final Features features = new Features();

  public TransitionFeatures(HashedSentence hashed, ClusterViews views, ArcHybrid state) {
    this.hashed = hashed;
    this.state = state;
    clusters = new ClusterFeatures(hashed, views);
  }

  /** Describes the configuration as it is now. */
  public Features describe() {
    features.clear();
    int below = state.stack(1);
    int top = state.stack(0);
    int front = state.buffer(0);
    addWord(1, below);
    addWord(2, top);
    addWord(3, front);
    addPair(4, below, top);
    addPair(5, front, top);
    addContext(below, top, front);
    return features;
  }

  /** Describes the arc that a transition would make, for the choice of its relation. */
  public Features describeArc(ArcHybrid.Transition next) {
    features.clear();
    int head = state.head(next);
    int dependent = state.stack(0);
    int side = HashedSentence.side(head, dependent);
    int pair = Hash.of(hashed.pos(head), hashed.pos(dependent), side);
    features.add(Hash.of(1, hashed.tag(head), hashed.tag(dependent), side));
    features.add(Hash.of(2, pair, frame(dependent, 0)));
    features.add(Hash.of(3, pair, frame(head, side)));
    features.add(Hash.of(4, pair, marker(dependent)));
    features.add(Hash.of(5, pair, hashed.lemma(dependent)));
    features.add(Hash.of(6, pair, hashed.lemma(head)));
    features.add(Hash.of(7, side, hashed.morphology(dependent)));
    return features;
  }

  private void addWord(int place, int word) {
    int tag = hashed.tag(word);
    features.add(Hash.of(place, 1, tag));
    features.add(Hash.of(place, 2, hashed.form(word)));
    features.add(Hash.of(place, 3, hashed.morphology(word)));
    features.add(Hash.of(place, 4, tag, frame(word, 0)));
    features.add(Hash.of(place, 5, tag, frame(word, 1)));
    features.add(Hash.of(place, 6, hashed.lemma(word), state.label(state.outermost(word, 1))));
    features.add(Hash.of(place, 7, tag, marker(word)));
  }

  private void addPair(int place, int head, int dependent) {
    int pair = Hash.of(place, hashed.pos(head), hashed.pos(dependent));
    int marker = marker(dependent);
    int side = HashedSentence.side(head, dependent);
    int sibling = state.outermost(head, side);
    int reach = HashedSentence.reach(head, dependent);
    features.add(Hash.of(pair, 1, reach));
    features.add(Hash.of(place, 2, hashed.tag(head), hashed.tag(dependent)));
    features.add(Hash.of(place, 3, hashed.lemma(head), hashed.lemma(dependent)));
    features.add(Hash.of(place, 4, hashed.lemma(head), hashed.tag(dependent)));
    features.add(Hash.of(place, 5, hashed.tag(head), hashed.form(dependent)));
    features.add(Hash.of(pair, 6, marker));
    features.add(Hash.of(place, 7, hashed.lemma(head), marker));
    features.add(Hash.of(pair, 8, marker, hashed.lemma(dependent)));
    features.add(Hash.of(pair, 9, marker, marker(head)));
    features.add(Hash.of(pair, 10, hashed.pos(sibling), state.label(sibling)));
    features.add(Hash.of(pair, 11, hashed.tag(state.outermost(dependent, 0))));
    features.add(Hash.of(pair, 12, hashed.tag(state.outermost(dependent, 1))));
    features.add(Hash.of(pair, 13, hashed.tag(state.outermost(head, 1 - side))));
    features.add(Hash.of(place, 14, hashed.lemma(head), hashed.pos(dependent), reach));
    features.add(Hash.of(pair, 15, frame(head, side)));
    features.add(Hash.of(pair, 16, frame(head, 1 - side)));
    features.add(Hash.of(pair, 17, frame(dependent, 0)));
    if (head >= 0 && dependent > 0) {
      features.add(Hash.of(pair, 18, hashed.punctuationBetween(head, dependent)));
      hashed.addAgreement(pair, head, dependent, features);
      clusters.addEnds(place, head, dependent, marker, features);
    }
  }

  private void addContext(int below, int top, int front) {
    int second = state.buffer(1);
    int third = state.buffer(2);
    int deep = state.stack(2);
    int pair = Hash.of(6, hashed.pos(top), hashed.pos(front));
    int triple = Hash.of(pair, hashed.pos(below));
    features.add(triple);
    features.add(Hash.of(6, 1, hashed.tag(below), hashed.tag(top), hashed.tag(front)));
    features.add(Hash.of(triple, 2, hashed.pos(second)));
    features.add(Hash.of(triple, 3, hashed.pos(deep)));
    features.add(Hash.of(triple, 4, marker(top)));
    features.add(Hash.of(triple, 5, marker(front)));
    features.add(Hash.of(pair, 6, hashed.tag(second)));
    features.add(Hash.of(pair, 7, hashed.form(second)));
    features.add(Hash.of(pair, 8, hashed.pos(second), hashed.pos(third)));
    features.add(Hash.of(6, 9, hashed.pos(below), hashed.pos(top), hashed.form(front)));
    features.add(Hash.of(6, 10, hashed.pos(deep), hashed.pos(below), hashed.pos(top), marker(top)));
    features.add(Hash.of(6, 11, hashed.lemma(deep), marker(top)));
    features.add(Hash.of(6, 12, hashed.lemma(below), marker(front)));
    features.add(Hash.of(6, 13, hashed.lemma(top), hashed.form(front), hashed.pos(second)));
    features.add(Hash.of(6, 14, hashed.tag(front), hashed.tag(second), hashed.tag(third)));
  }

  /** Returns the lemma of a word's leftmost dependent so far that is not punctuation. */
  private int marker(int word) {
    int first = state.outermost(word, 0);
    while (first != ArcHybrid.NONE && hashed.isPunctuation(first)) {
      first = state.inner(first);
    }
    return hashed.lemma(first);
  }

  /** Returns the labels of a word's two outermost dependents on one side. */
  private int frame(int word, int side) {
    int outer = state.outermost(word, side);
    return Hash.of(state.label(outer), state.label(state.inner(outer)));
  }
}

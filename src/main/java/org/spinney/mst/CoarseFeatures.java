package org.spinney.mst;

import org.spinney.learn.Features;
import org.spinney.learn.Hash;

/** The few features by which every one of the n² arcs is judged before pruning. */
final class CoarseFeatures {

  private CoarseFeatures() {}

  /** Adds one part for each position from 0, as the head of a word. The word's own is empty. */
  static void addHeads(Atoms atoms, int dependent, Features features) {
    TagCounts counts = atoms.tagCounts();
    int tag = atoms.tag(dependent);
    int pos = atoms.pos(dependent);
    int byTag = Hash.of(1, tag);
    int byForm = Hash.of(2, atoms.form(dependent));
    int byPrevious = Hash.of(3, pos, atoms.pos(dependent - 1));
    int byNext = Hash.of(4, pos, atoms.pos(dependent + 1));
    int byPos = Hash.of(5, pos);
    int byContext = Hash.of(6, tag, atoms.tag(dependent - 1));
    for (int head = 0; head <= atoms.size(); head++) {
      if (head != dependent) {
        int side = Atoms.side(head, dependent);
        int headPos = atoms.pos(head) + side;
        int rivals = counts.rivals(head, dependent);
        int between = 4 * rivals + atoms.punctuationBetween(head, dependent);
        features.add(Hash.of(byTag, atoms.tag(head)) + Atoms.reach(head, dependent));
        features.add(Hash.of(byForm, headPos) + rivals);
        features.add(Hash.of(byPrevious + headPos, atoms.pos(head - 1)));
        features.add(Hash.of(byNext + headPos, atoms.pos(head + 1)));
        features.add(Hash.of(byPos, headPos) + 3 * between + counts.rivals(dependent, head));
        features.add(Hash.of(byContext, headPos) + rivals);
        features.add(Hash.of(byPos + 1, atoms.lemma(head)) + side);
      }
      features.endPart();
    }
  }
}

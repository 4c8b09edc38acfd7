package org.spinney.mst.features;

import org.spinney.learn.Features;
import org.spinney.learn.Hash;
import org.spinney.learn.Weights;

/** The few features by which each head of one word is judged before pruning. */
public final class CoarseFeatures {
  private static final int COUNT = 7;

  private final HashedSentence hashed;
  private final int dependent;
  private final int byTag;
  private final int byForm;
  private final int byPrevious;
  private final int byNext;
  private final int byPos;
  private final int byContext;
  private final int[] hashes = new int[COUNT];

  /** Hashes once what the features know of the word itself. */
  public CoarseFeatures(HashedSentence hashed, int dependent) {
    this.hashed = hashed;
    this.dependent = dependent;
    int tag = hashed.tag(dependent);
    int pos = hashed.pos(dependent);
    byTag = Hash.of(1, tag);
    byForm = Hash.of(2, hashed.form(dependent));
    byPrevious = Hash.of(3, pos, hashed.pos(dependent - 1));
    byNext = Hash.of(4, pos, hashed.pos(dependent + 1));
    byPos = Hash.of(5, pos);
    byContext = Hash.of(6, tag, hashed.tag(dependent - 1));
  }

  /** Adds one part for each position from 0, as the word's head. The word's own is empty. */
  public void addHeads(Features features) {
    for (int head = 0; head <= hashed.size(); head++) {
      if (head != dependent) {
        describe(head);
        for (int hash : hashes) {
          features.add(hash);
        }
      }
      features.endPart();
    }
  }

  /** Returns the score of each position from 0, and minus infinity for the word's own. */
  public double[] scores(Weights weights) {
    double[] scores = new double[hashed.size() + 1];
    for (int head = 0; head < scores.length; head++) {
      describe(head);
      scores[head] = weights.sum(hashes, 0, COUNT);
    }
    scores[dependent] = Double.NEGATIVE_INFINITY;
    return scores;
  }

  private void describe(int head) {
    TagCounts counts = hashed.tagCounts();
    int side = HashedSentence.side(head, dependent);
    int headPos = hashed.pos(head) + side;
    int rivals = counts.rivals(head, dependent);
    int between = 4 * rivals + hashed.punctuationBetween(head, dependent);
    hashes[0] = Hash.of(byTag, hashed.tag(head)) + HashedSentence.reach(head, dependent);
    hashes[1] = Hash.of(byForm, headPos) + rivals;
    hashes[2] = Hash.of(byPrevious + headPos, hashed.pos(head - 1));
    hashes[3] = Hash.of(byNext + headPos, hashed.pos(head + 1));
    hashes[4] = Hash.of(byPos, headPos) + 3 * between + counts.rivals(dependent, head);
    hashes[5] = Hash.of(byContext, headPos) + rivals;
    hashes[6] = Hash.of(byPos + 1, hashed.lemma(head)) + side;
  }
}

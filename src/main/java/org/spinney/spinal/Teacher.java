package org.spinney.spinal;

import java.util.ArrayList;
import java.util.List;
import org.spinney.learn.Choice;
import org.spinney.learn.Features;
import org.spinney.learn.Learner;
import org.spinney.syntax.Word;

/**
 * The right derivation of a training sentence, and the learner that a search tells of its mistakes.
 *
 * @param margin what a wrong hypothesis is given in the search, so that the right one must win by
 *     more
 */
record Teacher(Linkage gold, Learner learner, double margin) {
  Anchor anchor(int index, Word word) {
    return Anchor.of(index, word, gold.link(index).spine());
  }

  /**
   * Returns a teacher that is content with a word's given tag where the right one is no hypothesis.
   */
  Teacher content(List<List<Anchor>> hypotheses) {
    List<Link> links = new ArrayList<>();
    for (Link link : gold.links()) {
      List<Word> words = hypotheses.get(links.size()).stream().map(Anchor::word).toList();
      links.add(
          new Link(
              words.contains(link.word()) ? link.word() : words.get(0),
              link.spine(),
              link.step(),
              link.head(),
              link.level()));
    }
    return new Teacher(new Linkage(links), learner, margin);
  }

  void correct(List<Trace> right, List<Trace> wrong) {
    learner.learn(Trace.contrast(right, wrong));
  }

  /** Counts a sentence towards the average of the weights, even if it caused no update. */
  void finish() {
    Features none = new Features(1);
    none.endPart();
    learner.learn(new Choice(none, 0));
  }
}

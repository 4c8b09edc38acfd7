package org.spinney.review;

import org.spinney.syntax.Arc;
import org.spinney.syntax.Sentence;

/**
 * An annotated arc that a parser would draw otherwise.
 *
 * @param sentenceId the sentence's {@code sent_id}, or else its number from 1
 * @param probability the parser's probability of the given head and label together
 */
public record Doubt(
    String sentenceId, Sentence sentence, Arc given, double probability, Arc proposed) {
  /** Returns the form of the word at a position, or {@code ROOT} for 0. */
  String form(int position) {
    return position == 0 ? "ROOT" : sentence.word(position).form();
  }
}

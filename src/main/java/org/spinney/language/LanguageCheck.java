package org.spinney.language;

import java.util.List;
import org.spinney.learn.Scores;

/**
 * Notices a text that is plainly not in the language of a model. A text that is short, or that has
 * any stretch which could be in that language, is given the benefit of the doubt.
 *
 * @param expected the code of the model's language, which the profiles know
 */
public record LanguageCheck(LanguageProfiles profiles, String expected) {

  /** The characters of a stretch, and the most stretches that are looked at. */
  private static final int STRETCH = 300;

  private static final int MAX_STRETCHES = 8;

  /** How much likelier each feature must be in another language, as a mean of logs. */
  private static final double MARGIN = 0.5;

  /** Tells whether a text is plainly not in the expected language. */
  public boolean isForeign(String text) {
    if (text.length() < LetterGrams.ENOUGH) {
      return false;
    }
    int stretches = Math.max(1, Math.min(MAX_STRETCHES, text.length() / STRETCH));
    boolean judged = false;
    for (int i = 0; i < stretches; i++) {
      int begin = (int) ((long) i * text.length() / stretches);
      int end = stretches == 1 ? text.length() : begin + STRETCH;
      List<String> words = withoutNames(LetterGrams.words(text.subSequence(begin, end)));
      if (LetterGrams.letters(words) >= LetterGrams.ENOUGH) {
        if (lead(words) < MARGIN) {
          return false;
        }
        judged = true;
      }
    }
    return judged;
  }

  /** Names, headings and abbreviations could be of any language. */
  private static List<String> withoutNames(List<String> words) {
    return words.stream().filter(word -> !Character.isUpperCase(word.codePointAt(0))).toList();
  }

  private double lead(List<String> words) {
    double[] scores = profiles.meanLogProbabilities(words);
    return scores[Scores.argMax(scores)] - scores[profiles.languages().indexOf(expected)];
  }
}

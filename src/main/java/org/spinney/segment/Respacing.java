package org.spinney.segment;

import java.util.ArrayList;
import java.util.List;
import org.spinney.learn.Spelling;
import org.spinney.syntax.SegmentedText;
import org.spinney.syntax.SurfaceToken;

/**
 * Gives a plausible spacing to a treebank that records none, as CoNLL-X files do. With a space
 * between all tokens, a segmenter would never learn to split off punctuation.
 */
final class Respacing {
  private static final String TRAILING = ".,;:!?%…";

  private Respacing() {}

  /** Returns the treebank as it is if any two tokens touch, and else with punctuation closed up. */
  static SegmentedText ifUnspaced(SegmentedText treebank) {
    for (List<SurfaceToken> sentence : treebank.sentences()) {
      for (int i = 1; i < sentence.size(); i++) {
        if (sentence.get(i - 1).end() == sentence.get(i).begin()) {
          return treebank;
        }
      }
    }
    StringBuilder text = new StringBuilder();
    List<List<SurfaceToken>> sentences = new ArrayList<>();
    int previousEnd = 0;
    for (List<SurfaceToken> sentence : treebank.sentences()) {
      text.append(treebank.text(), previousEnd, sentence.get(0).begin());
      sentences.add(append(treebank.text(), sentence, text));
      previousEnd = sentence.get(sentence.size() - 1).end();
    }
    return new SegmentedText(text.toString(), sentences);
  }

  private static List<SurfaceToken> append(
      String source, List<SurfaceToken> sentence, StringBuilder text) {
    List<SurfaceToken> tokens = new ArrayList<>();
    boolean afterOpener = true;
    boolean inQuotes = false;
    for (SurfaceToken token : sentence) {
      String form = source.substring(token.begin(), token.end());
      boolean quote = form.length() == 1 && Spelling.category(form.charAt(0)) == '"';
      inQuotes ^= quote;
      if (!afterOpener && !(quote ? !inQuotes : leansLeft(form))) {
        text.append(' ');
      }
      tokens.add(new SurfaceToken(text.length(), text.length() + form.length(), token.words()));
      text.append(form);
      afterOpener =
          quote ? inQuotes : Character.getType(form.charAt(0)) == Character.START_PUNCTUATION;
    }
    return tokens;
  }

  /** Closing punctuation does, and so does a clitic that starts with an apostrophe. */
  private static boolean leansLeft(String form) {
    char initial = form.charAt(0);
    if (Spelling.isPunctuation(form)) {
      return TRAILING.indexOf(initial) >= 0
          || Character.getType(initial) == Character.END_PUNCTUATION;
    }
    return Spelling.category(initial) == '\'';
  }
}

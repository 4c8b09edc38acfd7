package org.spinney.segment;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spinney.syntax.SegmentedText;

/** Tells a range such as 6-12 from a telephone number or a code, which look alike to features. */
final class Ranges {
  private static final String NUMBER = "(\\d{1,4}+)(?:[.,]\\d{1,3}+)?+";
  private static final Pattern RANGE =
      Pattern.compile("(?<![\\p{L}\\d/.,:–-])" + NUMBER + "([-–])" + NUMBER + "(?![\\d/–-])");

  /** Fewer ranges show no convention. */
  private static final int MIN_RANGES = 5;

  private Ranges() {}

  /** Returns the positions on both sides of the dash of each range in a stretch of a text. */
  static BitSet gaps(String text, int from, int to) {
    BitSet gaps = new BitSet();
    for (Matcher found = RANGE.matcher(text).region(from, to); found.find(); ) {
      if (rises(found.group(1), found.group(3))) {
        gaps.set(found.start(2) - from, found.end(2) + 1 - from);
      }
    }
    return gaps;
  }

  private static boolean rises(String low, String high) {
    int longer = high.length() - low.length();
    return Integer.parseInt(low) <= Integer.parseInt(high)
        && (longer == 0 || (longer == 1 && low.length() < 3));
  }

  /** Tells whether a treebank makes three tokens of most of its ranges. */
  static boolean areSplit(SegmentedText treebank) {
    BitSet gaps = gaps(treebank.text(), 0, treebank.text().length());
    long split =
        treebank.sentences().stream()
            .flatMap(List::stream)
            .filter(token -> gaps.get(token.end()))
            .count();
    return gaps.cardinality() >= 2 * MIN_RANGES && 3 * split > 2L * gaps.cardinality();
  }
}

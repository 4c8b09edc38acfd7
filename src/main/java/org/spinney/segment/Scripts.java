package org.spinney.segment;

import java.util.Arrays;
import java.util.List;
import org.spinney.learn.Spelling;

/** What a script says about spacing. */
final class Scripts {
  private static final char FIRST_UNSPACED = 0x2E80;

  /**
   * These beside the ideographs. It may be asked for null, the block of an unassigned character.
   */
  private static final List<Character.UnicodeBlock> BLOCKS =
      Arrays.asList(
          Character.UnicodeBlock.HIRAGANA,
          Character.UnicodeBlock.KATAKANA,
          Character.UnicodeBlock.CJK_SYMBOLS_AND_PUNCTUATION,
          Character.UnicodeBlock.HALFWIDTH_AND_FULLWIDTH_FORMS);

  private static final String NUMERALS = "零一二三四五六七八九十百千万萬亿億两兩";

  private Scripts() {}

  /** Tells whether most of a text is written without spaces. */
  static boolean isUnspaced(String text) {
    return 2 * text.chars().filter(c -> isUnspaced((char) c)).count() > text.length();
  }

  /** Returns a class of characters that tells ideographs, numerals and the two kana apart. */
  static int kind(char c) {
    if (!isUnspaced(c) || !Character.isLetter(c)) {
      return Spelling.category(c);
    }
    return NUMERALS.indexOf(c) >= 0
        ? '一'
        : Character.isIdeographic(c)
            ? '字'
            : Character.UnicodeBlock.HIRAGANA.equals(Character.UnicodeBlock.of(c)) ? 'あ' : 'ア';
  }

  /** Tells whether a character is Chinese or Japanese, which are written without spaces. */
  static boolean isUnspaced(char c) {
    return c >= FIRST_UNSPACED
        && (Character.isIdeographic(c) || BLOCKS.contains(Character.UnicodeBlock.of(c)));
  }
}

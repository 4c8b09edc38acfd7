package org.spinney.segment;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spinney.syntax.Spacing;

/**
 * The text between two blank lines, with each run of white space as one space.
 *
 * <p>Positions in it are mapped back to offsets in the untouched text by {@link #offset}.
 */
final class Paragraph {
  private static final Pattern GRAPHEME = Pattern.compile("\\X");

  /** No character before this one joins its neighbour in a grapheme. */
  private static final char FIRST_COMBINING = 0x300;

  private final String line;
  private final int[] offsets;
  private final BitSet insideGrapheme = new BitSet();

  private Paragraph(String line, int[] offsets) {
    this.line = line;
    this.offsets = offsets;
    if (line.chars().anyMatch(c -> c >= FIRST_COMBINING)) {
      for (Matcher grapheme = GRAPHEME.matcher(line); grapheme.find(); ) {
        insideGrapheme.set(grapheme.start() + 1, grapheme.end());
      }
    }
  }

  /** Returns the paragraphs of a text. None is empty, or starts or ends with a space. */
  static List<Paragraph> split(String text) {
    List<Paragraph> paragraphs = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    IntList offsets = new IntArrayList();
    for (int offset = Spacing.skipSpace(text, 0); offset < text.length(); ) {
      line.append(text.charAt(offset));
      offsets.add(offset);
      int next = Spacing.skipSpace(text, offset + 1);
      if (next == text.length() || Spacing.hasBlankLine(text, offset + 1, next)) {
        paragraphs.add(new Paragraph(line.toString(), offsets.toIntArray()));
        line.setLength(0);
        offsets.clear();
      } else if (next > offset + 1) {
        line.append(' ');
        offsets.add(offset + 1);
      }
      offset = next;
    }
    return paragraphs;
  }

  String line() {
    return line;
  }

  /** Returns the offset in the whole text of the character at a position. */
  int offset(int position) {
    return offsets[position];
  }

  /** Tells whether a position is inside what a reader sees as one character, such as an emoji. */
  boolean splitsGrapheme(int position) {
    return insideGrapheme.get(position);
  }
}

package org.spinney.format;

/**
 * Turns indexes into a text into offsets in code points. It is fast if each is near the one before,
 * and is for one thread.
 */
public final class CodePoints {
  private final String text;
  private int index;
  private int offset;

  public CodePoints(String text) {
    this.text = text;
  }

  /** Returns the number of code points before an index. */
  public int before(int target) {
    offset +=
        target >= index ? text.codePointCount(index, target) : -text.codePointCount(target, index);
    index = target;
    return offset;
  }
}

package org.spinney.syntax;

import java.io.Serializable;
import java.util.List;

/**
 * A stretch of text and the syntactic words that it stands for. Most tokens are one word; the
 * Portuguese "do" is the two words "de" and "o".
 */
public record SurfaceToken(int begin, int end, List<String> words) implements Serializable {

  public SurfaceToken {
    words = List.copyOf(words);
  }

  /** Returns this token so many characters further on. */
  public SurfaceToken shifted(int offset) {
    return offset == 0 ? this : new SurfaceToken(begin + offset, end + offset, words);
  }

  public boolean isMultiword() {
    return words.size() > 1;
  }
}

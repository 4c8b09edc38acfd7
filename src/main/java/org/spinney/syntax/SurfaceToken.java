package org.spinney.syntax;

import java.util.List;

/**
 * A stretch of text and the syntactic words that it stands for. Most tokens are one word; the
 * Portuguese "do" is the two words "de" and "o".
 */
public record SurfaceToken(int begin, int end, List<String> words) {

  public SurfaceToken {
    words = List.copyOf(words);
  }

  public boolean isMultiword() {
    return words.size() > 1;
  }
}

package org.spinney.syntax;

import java.util.List;

/** A text, and the tokens of each of its sentences with offsets into it. */
public record SegmentedText(String text, List<List<SurfaceToken>> sentences) {

  public SegmentedText {
    sentences = sentences.stream().map(List::copyOf).toList();
  }
}

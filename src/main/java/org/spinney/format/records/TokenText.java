package org.spinney.format.records;

import java.util.ArrayList;
import java.util.List;
import org.spinney.syntax.SegmentedText;
import org.spinney.syntax.SurfaceToken;

/** Builds a text out of tokens, which come in groups such as sentences. */
final class TokenText {
  private final StringBuilder text = new StringBuilder();
  private final List<List<SurfaceToken>> groups = new ArrayList<>();

  /** What comes before the next token, unless it is the first. */
  private String gap = "";

  private boolean empty = true;
  private boolean inGroup;

  void add(String form) {
    if (!inGroup) {
      groups.add(new ArrayList<>());
    }
    text.append(empty ? "" : gap);
    groups
        .get(groups.size() - 1)
        .add(new SurfaceToken(text.length(), text.length() + form.length(), List.of(form)));
    text.append(form);
    gap = " ";
    empty = false;
    inGroup = true;
  }

  /** Has the next token of the group follow without a space. */
  void glue() {
    gap = inGroup ? "" : gap;
  }

  /** Ends the group, with at least this much space after it. */
  void endGroup(String space) {
    gap = space.length() > gap.length() ? space : gap;
    inGroup = false;
  }

  int length() {
    return text.length();
  }

  /** Returns the text and the tokens that have been added since the last call. */
  SegmentedText take() {
    SegmentedText taken = new SegmentedText(text.toString(), groups);
    text.setLength(0);
    groups.clear();
    inGroup = false;
    return taken;
  }
}

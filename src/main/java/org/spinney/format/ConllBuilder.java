package org.spinney.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.spinney.syntax.Spacing;
import org.spinney.syntax.SurfaceToken;
import org.spinney.syntax.Word;

/** Writes tokens as the rows of a new CoNLL-U sentence. */
public final class ConllBuilder {

  private ConllBuilder() {}

  /**
   * Returns the sentence that some tokens of a text make, with its {@code # text} comment, its
   * multiword tokens and {@code SpaceAfter=No}, but without tags or arcs.
   *
   * @param written the forms of multiword tokens, by their offsets, where the text does not have
   *     them
   */
  public static ConllSentence sentence(
      String text, List<SurfaceToken> tokens, Map<Integer, String> written) {
    List<ConllRow> rows = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    int position = 1;
    for (SurfaceToken token : tokens) {
      int first = rows.size();
      if (token.isMultiword()) {
        rows.add(
            ConllRow.range(
                position,
                position + token.words().size() - 1,
                Spacing.collapse(
                    written.getOrDefault(
                        token.begin(), text.substring(token.begin(), token.end())))));
      }
      for (String word : token.words()) {
        rows.add(ConllRow.of(position++, Word.of(word)));
      }
      line.append(rows.get(first).form());
      if (token.end() < text.length() && !Spacing.isSpace(text.charAt(token.end()))) {
        rows.set(first, rows.get(first).withoutSpaceAfter());
      } else {
        line.append(' ');
      }
    }
    return new ConllSentence(List.of("# text = " + Spacing.collapse(line.toString())), rows);
  }
}

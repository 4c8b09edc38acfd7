package org.spinney.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.text.Normalizer;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.spinney.syntax.ConstituentTree;

/**
 * The comment {@code # constituency = (ROOT ...)}, in which CoNLL-U holds a constituent tree, as
 * Stanza writes it.
 */
public final class Constituency {
  /** The name of the comment. */
  public static final String COMMENT = "constituency";

  private Constituency() {}

  /**
   * Returns a sentence's tree as it is written, or null if it has no such comment.
   *
   * @throws FormatException if the comment is not one tree over all the words. It names the file
   *     and the line that are given
   */
  public static @Nullable ConstituentTree read(ConllSentence sentence, String file, long line)
      throws IOException {
    String brackets = sentence.comment(COMMENT);
    if (brackets == null) {
      return null;
    }
    ConstituentTree tree = only(brackets);
    int words = sentence.words().size();
    if (tree == null || PennTrees.normalize(tree).tags().size() != words) {
      throw new FormatException(
          file,
          line,
          "the comment '" + COMMENT + "' is not one tree over the sentence's " + words + " words");
    }
    return tree;
  }

  /**
   * Returns a sentence with a tree in brackets, in NFC as CoNLL-U must be. A comment that differs
   * only in its spacing stays.
   */
  public static ConllSentence write(ConllSentence sentence, String brackets) {
    String tree = Normalizer.normalize(brackets, Normalizer.Form.NFC);
    String old = StringUtils.deleteWhitespace(sentence.comment(COMMENT));
    return Stream.of(brackets, tree)
            .map(StringUtils::deleteWhitespace)
            .anyMatch(each -> each.equals(old))
        ? sentence
        : sentence.withComment(COMMENT, tree);
  }

  private static @Nullable ConstituentTree only(String brackets) throws IOException {
    try (PennParser parser =
        new PennParser(
            new TextInput(new ByteArrayInputStream(brackets.getBytes(UTF_8)), COMMENT, UTF_8))) {
      PennParser.Entry entry = parser.next();
      return entry == null || parser.next() != null ? null : entry.tree();
    } catch (FormatException e) {
      return null;
    }
  }
}

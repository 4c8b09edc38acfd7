package org.spinney.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;
import org.spinney.syntax.ConstituentTree;

/** Tells the kind of a treebank's file, and reads the whole of one. A null encoding is detected. */
public final class TreebankFiles {
  private TreebankFiles() {}

  /**
   * Returns a treebank's format, by its ending or its content. A pipe can be read only once, so it
   * is CoNLL-U unless its name says otherwise.
   */
  public static Format format(Path file, @Nullable Charset encoding) throws IOException {
    if (!Files.isRegularFile(file)) {
      return Objects.requireNonNullElse(Format.ofFile(file.toString()), Format.CONLLU);
    }
    try (InputStream stream = Files.newInputStream(file)) {
      return Recognised.of(stream, file.toString(), encoding).format();
    }
  }

  /** Returns the sentences of a CoNLL file. Every word must have a head if {@code trees} is set. */
  public static List<ConllSentence> conll(Path file, @Nullable Charset encoding, boolean trees)
      throws IOException {
    ConllDialect dialect = format(file, encoding).dialect();
    List<ConllSentence> sentences = new ArrayList<>();
    try (ConllParser parser = new ConllParser(TextInput.open(file, encoding), dialect)) {
      for (ConllSentence next; (next = trees ? parser.nextTree() : parser.next()) != null; ) {
        if (!next.words().isEmpty()) {
          sentences.add(new ConllSentence(next.comments(), next.rows()));
        }
      }
    }
    return sentences;
  }

  /** Returns the trees of a file as they are written. Those of CoNLL-U are in its comments. */
  public static List<PennParser.Entry> pennTrees(Path file, @Nullable Charset encoding)
      throws IOException {
    if (format(file, encoding) == Format.CONLLU && Files.isRegularFile(file)) {
      return commentedTrees(file, encoding);
    }
    List<PennParser.Entry> trees = new ArrayList<>();
    try (PennParser parser = new PennParser(TextInput.open(file, encoding))) {
      for (PennParser.Entry next = parser.next(); next != null; next = parser.next()) {
        trees.add(next);
      }
    }
    return trees;
  }

  private static List<PennParser.Entry> commentedTrees(Path file, @Nullable Charset encoding)
      throws IOException {
    List<PennParser.Entry> trees = new ArrayList<>();
    try (ConllParser parser = new ConllParser(TextInput.open(file, encoding), ConllDialect.U)) {
      for (ConllSentence next = parser.next(); next != null; next = parser.next()) {
        ConstituentTree tree = Constituency.read(next, file.toString(), parser.line());
        if (tree != null) {
          trees.add(
              new PennParser.Entry(
                  tree, parser.line(), NumberUtils.toInt(next.comment("rank"), 1)));
        } else if (!next.words().isEmpty()) {
          throw new FormatException(
              file.toString(),
              parser.line(),
              "expected Penn trees, or CoNLL-U with the comment '" + Constituency.COMMENT + "'");
        }
      }
    }
    return trees;
  }
}

package org.spinney.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.spinney.format.ConllDialect;
import org.spinney.format.ConllParser;
import org.spinney.format.ConllSentence;
import org.spinney.format.TextInput;
import org.spinney.uima.io.Format;

/** Reads whole treebanks for {@code train} and {@code eval}. */
final class Treebanks {

  private Treebanks() {}

  /** Returns the sentences of a CoNLL file. Every word must have a head if {@code trees} is set. */
  static List<ConllSentence> read(Path file, @Nullable Charset encoding, boolean trees)
      throws IOException {
    ConllDialect dialect =
        Objects.requireNonNullElse(Format.ofFile(file.toString()), Format.CONLLU).dialect();
    List<ConllSentence> sentences = new ArrayList<>();
    try (ConllParser parser = new ConllParser(TextInput.open(file, encoding), dialect)) {
      for (ConllSentence next; (next = trees ? parser.nextTree() : parser.next()) != null; ) {
        if (!next.words().isEmpty()) {
          sentences.add(next);
        }
      }
    }
    return sentences;
  }
}

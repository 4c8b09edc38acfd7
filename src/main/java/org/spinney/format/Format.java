package org.spinney.format;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.spinney.options.Choices;

/** The formats that are read and written. */
public enum Format {
  TEXT,
  /** Text with a sentence on each line. */
  LINES,
  /** The same, with spaces between the tokens. */
  TOKENIZED,
  CONLLU,
  /** CoNLL-U Plus. CoNLL-U is read and written as this too, if it names its columns. */
  CONLLUP,
  CONLLX,
  /** CoNLL 2009, which is only read. */
  CONLL09,
  PTB,
  /** The n-best lists of the BLLIP and Berkeley parsers, which are only read. */
  NBEST,
  /** The LTAG-spinal treebank's format. */
  SPINAL,
  XMI,
  /** A page of drawings, which is only written. */
  HTML;

  /** Returns the format that a file's ending names, compressed or not, or null. */
  public static @Nullable Format ofFile(String name) {
    String plain = Compression.plainName(name.toLowerCase(Locale.ROOT));
    return switch (plain.substring(plain.lastIndexOf('.') + 1)) {
      case "conllu" -> CONLLU;
      case "conllup" -> CONLLUP;
      case "conll09", "conll2009" -> CONLL09;
      case "conllx", "conll" -> CONLLX;
      case "ptb", "mrg" -> PTB;
      case "nbest" -> NBEST;
      case "spinal" -> SPINAL;
      case "xmi" -> XMI;
      default -> null;
    };
  }

  /** Returns the name of the file in this format that is made from an input file. */
  public String resultName(String input) {
    return input.replaceFirst(
            "(?i)(?<=.)(\\.(txt|text|conll(u|up|x|09|2009)?|xmi|ptb|mrg|nbest|spinal))?"
                + Compression.ANY_ENDING
                + "$",
            "")
        + "."
        + Choices.name(this);
  }

  /** Returns the format to write to a file with some ending, or null if the ending does not say. */
  public static @Nullable Format ofOutput(String name) {
    return name.toLowerCase(Locale.ROOT).matches(".*\\.html?" + Compression.ANY_ENDING)
        ? HTML
        : ofFile(name);
  }

  /** Returns the dialect of a CoNLL format. */
  public ConllDialect dialect() {
    return switch (this) {
      case CONLLX -> ConllDialect.X;
      case CONLL09 -> ConllDialect.CONLL_2009;
      default -> ConllDialect.U;
    };
  }

  /** Returns the layout of a format of text. */
  public Layout layout() {
    return switch (this) {
      case LINES -> Layout.LINES;
      case TOKENIZED -> Layout.TOKENIZED;
      default -> Layout.TEXT;
    };
  }

  public boolean isWritten() {
    return !isText() && this != NBEST && this != CONLL09;
  }

  /** Tells whether this is plain text, in any layout. */
  public boolean isText() {
    return this == TEXT || this == LINES || this == TOKENIZED;
  }
}

package org.spinney.format;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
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
  /** A web page's text is read, and a page of drawings is written. */
  HTML,
  /** JSON Lines, with a document on each line. */
  JSONL,
  /** A table with a document in each row, which is only read. */
  CSV,
  /** The same, for which tabs are usual. */
  TSV,
  /** The XML of the Text Encoding Initiative, which is only read. */
  TEI,
  /** The token on each line of CWB and Sketch Engine. */
  VERTICAL;

  private static final Set<String> UNWRITTEN_ENDINGS =
      Set.of(
          "json csv tsv xls xlsx ods parquet xml tei yaml yml svg png jpg pdf tex dot md doc docx zip"
              .split(" "));

  /** Returns the format of treebank that a file's ending names, compressed or not, or null. */
  public static @Nullable Format ofFile(String name) {
    return switch (ending(name)) {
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

  /** Does the same for the formats that have records. */
  public static @Nullable Format ofRecordFile(String name) {
    return switch (name.contains(".") ? ending(name) : "") {
      case "jsonl", "ndjson", "json" -> JSONL;
      case "csv" -> CSV;
      case "tsv" -> TSV;
      case "html", "htm", "xhtml" -> HTML;
      case "tei" -> TEI;
      case "vrt", "vert", "vertical" -> VERTICAL;
      default -> null;
    };
  }

  /**
   * Returns a file's ending in lower case, before any of a compression. A name without a full stop
   * is all ending.
   */
  static String ending(String name) {
    String plain = Compression.plainName(name.toLowerCase(Locale.ROOT));
    return plain.substring(plain.lastIndexOf('.') + 1);
  }

  /** Returns the format that a word names, if it is one that is written. */
  public static Format parseWritten(String option, String word) {
    return Choices.parse(Stream.of(values()).filter(Format::isWritten).toList(), option, word);
  }

  /** Returns the name of the file in this format that is made from an input file. */
  public String resultName(String input) {
    return input.replaceFirst(
            "(?i)(?<=.)(\\.(txt|text|conll(u|up|x|09|2009)?|xmi|ptb|mrg|nbest|spinal))?"
                + Compression.ANY_ENDING
                + "$",
            "")
        + "."
        + (this == VERTICAL ? "vrt" : Choices.name(this));
  }

  /** Returns the format to write to a file with some ending, or null if the ending does not say. */
  public static @Nullable Format ofOutput(String name) {
    Format records = ofRecordFile(name);
    return records != null && records.isWritten() ? records : ofFile(name);
  }

  /**
   * Warns if this is written to a file whose ending promises a format that Spinney does not write.
   */
  public void warnOfEnding(String output) {
    if (output.contains(".") && UNWRITTEN_ENDINGS.contains(ending(output))) {
      LoggerFactory.getLogger(Format.class)
          .warn(
              "{}: Spinney does not write {}, so the file holds {}; choose a format with --to",
              output,
              ending(output),
              Choices.name(this));
    }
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
    return !isText() && !Set.of(NBEST, CONLL09, CSV, TSV, TEI).contains(this);
  }

  /** Tells whether everything that is written in this format is in a document that has an ID. */
  public boolean needsDocumentIds() {
    return this == JSONL || this == VERTICAL;
  }

  /**
   * Tells whether a file of this format is read as documents that each have a name and metadata.
   */
  public boolean hasRecords() {
    return Set.of(HTML, JSONL, CSV, TSV, TEI, VERTICAL).contains(this);
  }

  /** Tells whether this is any of the CoNLL formats. */
  public boolean isConll() {
    return Set.of(CONLLU, CONLLUP, CONLLX, CONLL09).contains(this);
  }

  /** Tells whether this is plain text, in any layout. */
  public boolean isText() {
    return this == TEXT || this == LINES || this == TOKENIZED;
  }
}

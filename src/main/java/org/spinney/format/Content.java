package org.spinney.format;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Tells a format by the first lines of an input. */
final class Content {
  private static final Pattern XMI = Pattern.compile("(?s)<.*<xmi:XMI\\s.*");
  private static final Pattern SENT_ID = Pattern.compile("(#.*\\R){0,9}# sent_id = .*\\R# text = ");
  private static final Pattern CONLL_ID = Pattern.compile("1|1-\\d+|0\\.1");
  private static final Pattern HEAD = Pattern.compile("\\d+|_");
  private static final Pattern SPINAL = Pattern.compile("\\d+( \\d+ \\d+)?\nroot( \\d+)+\n");

  private static final String SCORE = "-?\\d[\\d.eE+-]*";

  /** A count and an id, scores, and a tree, as BLLIP writes them; or Berkeley's score and tree. */
  private static final Pattern NBEST =
      Pattern.compile(
          "(\\d+(\\s[^()\\s]*)?\n"
              + SCORE
              + "(\\s"
              + SCORE
              + ")?\n|("
              + SCORE
              + "\t){1,4})\\(\\S*\\s*\\(");

  /** Brackets and labels, down to a tagged word. */
  private static final Pattern TREE =
      Pattern.compile(
          "(\\(\\(\\)\\)\\s*){0,99}(\\([^()\\s]*\\s*){1,99}\\([^()\\s]+ [^()\\s]+\\)\\s*[()]");

  /** The declarations and comments before the root of a page or of XML. */
  private static final String PROLOGUE = "(?is)(?:<\\?.*?\\?>\\s*+|<!--.*?-->\\s*+){0,20}+";

  /** How the formats start that have records, apart from tables. */
  private static final Map<Format, Pattern> RECORDS =
      new EnumMap<>(
          Map.of(
              Format.JSONL, Pattern.compile("\\{\\s*\"[^\"\\n]*\"\\s*:.*(}\\h*\\R|}?\\z)"),
              Format.HTML, Pattern.compile(PROLOGUE + "<(!doctype\\s+)?html[\\s>]"),
              Format.TEI,
                  Pattern.compile(PROLOGUE + "<(!doctype\\s+|\\w+:)?tei(corpus)?(\\.2)?[\\s>]"),
              Format.VERTICAL,
                  Pattern.compile(
                      "(<.*>\\h*\\R){0,5}<(text|doc)( .*)?>\\h*\\R(<.*>\\h*\\R){0,5}[^\\s<]+(\\t.*)?\\h*\\R")));

  private static final int XMI_PROLOGUE = 4096;

  private final String head;
  private final boolean hasParagraph;

  /** The lines that are neither blank nor comments. */
  private final List<String> data;

  /** Takes the start of an input, which ends where a line does. */
  Content(String head) {
    this.head = head.strip();
    hasParagraph = head.stripLeading().lines().anyMatch(String::isBlank);
    data =
        head.lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("#") && !line.startsWith("*x*"))
            .toList();
  }

  /**
   * Tells whether these lines are enough to go by: they show a format, or hold a whole paragraph.
   */
  boolean isEnough() {
    return hasParagraph || format() != Format.TEXT;
  }

  /** Returns the format, which is text if it is no other. */
  Format format() {
    if (XMI.matcher(head).region(0, Math.min(head.length(), XMI_PROLOGUE)).matches()) {
      return Format.XMI;
    } else if (head.lines()
        .takeWhile(line -> line.startsWith("#") || line.isBlank())
        .anyMatch(ConllColumns::isHeader)) {
      return Format.CONLLUP;
    } else if (SENT_ID.matcher(head).lookingAt()) {
      return Format.CONLLU;
    } else if (data.isEmpty()) {
      return Format.TEXT;
    }
    for (Map.Entry<Format, Pattern> start : RECORDS.entrySet()) {
      if (start.getValue().matcher(head).lookingAt()) {
        return start.getKey();
      }
    }
    return treebank();
  }

  private Format treebank() {
    String joined = String.join("\n", data) + "\n";
    if (SPINAL.matcher(joined).lookingAt()) {
      return Format.SPINAL;
    } else if (NBEST.matcher(joined).lookingAt()) {
      return Format.NBEST;
    }
    return TREE.matcher(joined).lookingAt() && isTaggedAsTrees() ? Format.PTB : conll(data.get(0));
  }

  /** Prose such as "(see (fig 1))" has the brackets of a tree, but words outside them. */
  private boolean isTaggedAsTrees() {
    return data.get(0).endsWith(")") || !data.get(0).contains(")");
  }

  private static Format conll(String row) {
    String[] cells = row.split("\t");
    if (cells.length == 1) {
      // An editor may have made spaces of the tabs, and the reader will say so.
      cells = row.split(" +");
      boolean empties = Arrays.asList(cells).contains(ConllRow.NONE);
      return empties && cells.length == ConllRow.COLUMNS.size() ? conll(cells) : Format.TEXT;
    }
    return conll(cells);
  }

  private static Format conll(String[] cells) {
    if (!CONLL_ID.matcher(cells[0]).matches()) {
      return Format.TEXT;
    } else if (Conll2009.fits(cells)) {
      return Format.CONLL09;
    } else if (cells.length == 6) {
      return cells[5].equals(ConllRow.NONE) || cells[5].contains("=") ? Format.CONLLX : Format.TEXT;
    } else if (cells.length < 8 || !HEAD.matcher(cells[6]).matches()) {
      return Format.TEXT;
    }
    return cells.length == 8 ? Format.CONLLX : Format.CONLLU;
  }
}

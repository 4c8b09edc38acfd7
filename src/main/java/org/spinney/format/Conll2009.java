package org.spinney.format;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import java.util.List;

/**
 * Reads a row of the CoNLL 2009 shared task: ID, FORM, LEMMA, PLEMMA, POS, PPOS, FEAT, PFEAT, HEAD,
 * PHEAD, DEPREL, PDEPREL, FILLPRED, PRED, and an APRED for each of the sentence's predicates.
 */
final class Conll2009 {
  /** Files without semantic roles may end after PDEPREL. */
  static final int MIN_COLUMNS = 12;

  private static final int LEMMA = 2;
  private static final int POS = 4;
  private static final int FEAT = 6;
  private static final int HEAD = 8;
  private static final int DEPREL = 10;
  private static final int PRED = 13;

  private Conll2009() {}

  /** Tells whether some cells have this format's heads, in a place where CoNLL-U has none. */
  static boolean fits(String[] cells) {
    return cells.length >= MIN_COLUMNS
        && (cells[HEAD] + cells[HEAD + 1]).matches("[-\\d_]+")
        && !cells[FEAT].matches("\\d+");
  }

  /** Returns a line as CoNLL-U, with POS as XPOS and the semantic roles in MISC. */
  static ConllRow row(String line) {
    List<String> cells = List.of(line.split("\t"));
    String none = ConllRow.NONE;
    ConllRow row =
        new ConllRow(
            cells.get(0),
            cells.get(1),
            goldOrPredicted(cells, LEMMA),
            none,
            goldOrPredicted(cells, POS),
            goldOrPredicted(cells, FEAT),
            goldOrPredicted(cells, HEAD),
            goldOrPredicted(cells, DEPREL),
            none,
            none,
            List.of());
    return withRoles(
        withRoles(row, "Pred", cells, PRED, PRED + 1), "APreds", cells, PRED + 1, cells.size());
  }

  /** Parsers write the head -1 where there is none. */
  private static String goldOrPredicted(List<String> cells, int gold) {
    return cells.subList(gold, gold + 2).stream()
        .filter(cell -> !cell.equals(ConllRow.NONE) && !(gold == HEAD && cell.equals("-1")))
        .findFirst()
        .orElse(ConllRow.NONE);
  }

  private static ConllRow withRoles(
      ConllRow row, String name, List<String> cells, int from, int to) {
    List<String> roles = from < cells.size() ? cells.subList(from, to) : List.of();
    return roles.stream().allMatch(ConllRow.NONE::equals)
        ? row
        : row.withMisc(name, String.join(",", roles).replace('|', '+'));
  }
}

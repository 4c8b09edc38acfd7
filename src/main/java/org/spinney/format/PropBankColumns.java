package org.spinney.format;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.spinney.syntax.Bracket;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.Proposition;
import org.spinney.syntax.Spacing;

/**
 * Reads trees and roles in the columns of CoNLL-2012: document, sentence, word number, word, tag,
 * parse bit, lemma, roleset, and a column for each predicate.
 */
public final class PropBankColumns {
  private static final int WORD = 3;
  private static final int TAG = 4;
  private static final int PARSE = 5;
  private static final int ROLESET = 7;
  private static final int ROLES = 8;

  private final Lines lines;
  private final Brackets brackets;
  private final List<String[]> rows = new ArrayList<>();
  private final List<ConstituentTree> trees = new ArrayList<>();
  private long start;

  private PropBankColumns(Lines lines) {
    this.lines = lines;
    brackets = new Brackets(lines);
  }

  /** Reads a whole input, and closes it. */
  public static List<PropBankTree> read(TextInput input) throws IOException {
    List<PropBankTree> sentences = new ArrayList<>();
    try (Lines lines = new Lines(input)) {
      PropBankColumns sentence = new PropBankColumns(lines);
      for (boolean more = true; more; ) {
        String line = lines.next();
        more = line != null;
        String row = line == null ? "" : Spacing.collapse(line);
        if (row.isEmpty() && !sentence.rows.isEmpty()) {
          sentences.add(sentence.finish());
          sentence = new PropBankColumns(lines);
        } else if (!row.isEmpty() && !row.startsWith("#")) {
          sentence.add(row.split(" "));
        }
      }
    }
    return sentences;
  }

  private void add(String[] row) throws FormatException {
    start = rows.isEmpty() ? lines.number() : start;
    if (row.length < ROLES
        || !row[PARSE].matches("[^*]*\\*\\)*")
        || (!rows.isEmpty() && row.length != rows.get(0).length)) {
      throw lines.error(
          lines.number(),
          "expected the columns document, sentence, number, word, tag, parse bit, lemma, roleset, and one for each predicate");
    }
    rows.add(row);
    trees.addAll(
        brackets.read(
            row[PARSE].replace(
                "*", " " + PennTrees.format(ConstituentTree.tagged(row[TAG], row[WORD])))));
  }

  private PropBankTree finish() throws FormatException {
    brackets.requireClosed();
    int[] predicates =
        IntStream.range(0, rows.size())
            .filter(word -> !rows.get(word)[ROLESET].equals("-"))
            .toArray();
    ConstituentTree tree = trees.size() == 1 ? trees.get(0) : new ConstituentTree("", trees);
    if (predicates.length != rows.get(0).length - ROLES || tree.tags().size() != rows.size()) {
      throw lines.error(
          start,
          "this sentence needs one column of roles for each roleset, and one tree over its words");
    }
    List<Proposition> propositions = new ArrayList<>();
    for (int predicate : predicates) {
      propositions.add(new Proposition(predicate, arguments(ROLES + propositions.size())));
    }
    return new PropBankTree(tree, propositions, start);
  }

  /**
   * A continuation such as C-ARG1 is one more piece of its argument. The predicate's own words are
   * left out.
   */
  private List<Bracket> arguments(int column) throws FormatException {
    List<Bracket> arguments = new ArrayList<>();
    Deque<Bracket> open = new ArrayDeque<>();
    for (int word = 0; word < rows.size(); word++) {
      String cell = rows.get(word)[column];
      int star = cell.indexOf('*');
      for (String role : cell.substring(0, Math.max(0, star)).split("\\(", -1)) {
        if (!role.isEmpty()) {
          open.push(new Bracket(role.replaceFirst("^C-", ""), word, word));
        }
      }
      int closed = cell.length() - star - 1;
      if (star < 0 || closed > open.size() || (word == rows.size() - 1 && closed < open.size())) {
        throw lines.error(
            start + word, "the brackets of the roles in column " + (column + 1) + " do not match");
      }
      for (int i = 0; i < closed; i++) {
        arguments.add(new Bracket(open.element().label(), open.pop().begin(), word + 1));
      }
    }
    return arguments.stream().filter(argument -> !argument.label().equals("V")).toList();
  }
}

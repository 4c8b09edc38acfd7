package org.spinney.format;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spinney.syntax.Arc;
import org.spinney.syntax.Spacing;
import org.spinney.syntax.Word;

/**
 * One row of a CoNLL file as it is written, with an underscore for an absent value.
 *
 * @param others the cells of the columns that CoNLL-U Plus adds
 */
public record ConllRow(
    String id,
    String form,
    String lemma,
    String upos,
    String xpos,
    String feats,
    String head,
    String deprel,
    String deps,
    String misc,
    List<String> others) {

  /** The value of a column that has none. */
  public static final String NONE = "_";

  private static final Pattern HEAD_PROBABILITY = Pattern.compile("HeadProb=([01](?:\\.[0-9]+)?)");

  static final List<String> COLUMNS =
      List.of("ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC");

  private static final String NO_SPACE_AFTER = "SpaceAfter=No";

  /** Returns the row of a word that has no arc. */
  public static ConllRow of(int position, Word word) {
    return blank(Integer.toString(position), word.form()).withTags(word);
  }

  /** Returns the row of a multiword token. */
  public static ConllRow range(int first, int last, String form) {
    return blank(first + "-" + last, form);
  }

  private static ConllRow blank(String id, String form) {
    return new ConllRow(id, cell(form), NONE, NONE, NONE, NONE, NONE, NONE, NONE, NONE, List.of());
  }

  /** Takes the ten standard cells, and then any others up to a count. */
  static ConllRow of(String[] cells, int count) {
    List<String> others =
        count <= COLUMNS.size()
            ? List.of()
            : List.of(Arrays.copyOfRange(cells, COLUMNS.size(), count));
    return new ConllRow(
        cells[0], cells[1], cells[2], cells[3], cells[4], cells[5], cells[6], cells[7], cells[8],
        cells[9], others);
  }

  /** Tells whether this is a syntactic word: neither a multiword token nor an empty node. */
  public boolean isWord() {
    for (int i = 0; i < id.length(); i++) {
      if (id.charAt(i) == '-' || id.charAt(i) == '.') {
        return false;
      }
    }
    return true;
  }

  /** Tells whether this is a multiword token. */
  public boolean isRange() {
    return id.indexOf('-') >= 0;
  }

  boolean isEmptyNode() {
    return id.indexOf('.') >= 0;
  }

  /** Returns the position of a multiword token's last word. */
  public int rangeEnd() {
    return Integer.parseInt(id.substring(id.indexOf('-') + 1));
  }

  public Word word() {
    return new Word(form, value(lemma), value(upos), value(xpos), value(feats));
  }

  /** Returns the arc into this word, or null if HEAD is empty. */
  public @Nullable Arc arc() {
    return head.equals(NONE)
        ? null
        : new Arc(Integer.parseInt(head), Integer.parseInt(id), value(deprel));
  }

  public boolean hasSpaceAfter() {
    return !misc.equals(NO_SPACE_AFTER)
        && (!misc.contains(NO_SPACE_AFTER) || !List.of(misc.split("\\|")).contains(NO_SPACE_AFTER));
  }

  /** Returns this row, marked as having no space after it. */
  public ConllRow withoutSpaceAfter() {
    return withMisc("SpaceAfter", "No");
  }

  /** Returns this row with the lemma and tags of a word. */
  public ConllRow withTags(Word word) {
    return new ConllRow(
        id,
        form,
        cell(word.lemma()),
        cell(word.upos()),
        cell(word.xpos()),
        cell(word.features()),
        head,
        deprel,
        deps,
        misc,
        others);
  }

  /** Returns this row with another arc. */
  public ConllRow withArc(Arc arc) {
    return new ConllRow(
        id,
        form,
        lemma,
        upos,
        xpos,
        feats,
        Integer.toString(arc.head()),
        cell(arc.label()),
        deps,
        misc,
        others);
  }

  /** Returns this row without HEAD and DEPREL. */
  public ConllRow withoutArc() {
    return new ConllRow(id, form, lemma, upos, xpos, feats, NONE, NONE, deps, misc, others);
  }

  /** Returns the value of a MISC attribute, or null. */
  @Nullable String misc(String name) {
    return Stream.of(misc.split("\\|"))
        .filter(attribute -> attribute.startsWith(name + "="))
        .findFirst()
        .map(attribute -> attribute.substring(name.length() + 1))
        .orElse(null);
  }

  ConllRow withoutMisc(String name) {
    return misc.contains(name) ? withLastColumns(deps, miscWithout(name).toString()) : this;
  }

  ConllRow withDeps(String arcs) {
    return withLastColumns(cell(arcs), misc);
  }

  /** Returns this row with a MISC attribute added or replaced. */
  public ConllRow withMisc(String name, String value) {
    return withLastColumns(deps, miscWithout(name).add(name + "=" + value).toString());
  }

  private StringJoiner miscWithout(String name) {
    StringJoiner attributes = new StringJoiner("|").setEmptyValue(NONE);
    if (!misc.equals(NONE)) {
      Arrays.stream(misc.split("\\|"))
          .filter(old -> !old.startsWith(name + "="))
          .forEach(attributes::add);
    }
    return attributes;
  }

  /**
   * Returns this row without what was derived from the basic tree: DEPS with their probabilities,
   * or PHEAD and PDEPREL.
   */
  ConllRow withoutDerivedArcs() {
    if (deps.equals(NONE)) {
      return this;
    }

    return withLastColumns(NONE, hasProjectiveHead() ? NONE : withoutMisc(Deps.PROBABILITIES).misc);
  }

  /** Returns this row without its last two columns, if they belong to the other dialect. */
  ConllRow in(ConllDialect dialect) {
    return hasProjectiveHead() == (dialect == ConllDialect.X) ? this : withLastColumns(NONE, NONE);
  }

  /** PHEAD is a bare number, whereas DEPS always has a colon. */
  private boolean hasProjectiveHead() {
    return !deps.equals(NONE) && deps.indexOf(':') < 0;
  }

  private ConllRow withLastColumns(String ninth, String tenth) {
    return new ConllRow(id, form, lemma, upos, xpos, feats, head, deprel, ninth, tenth, others);
  }

  List<String> cells() {
    return Stream.concat(
            Stream.of(id, form, lemma, upos, xpos, feats, head, deprel, deps, misc),
            others.stream())
        .toList();
  }

  /** Returns the ten standard cells as a line, without a line end. */
  public String line() {
    return id + '\t' + form + '\t' + lemma + '\t' + upos + '\t' + xpos + '\t' + feats + '\t' + head
        + '\t' + deprel + '\t' + deps + '\t' + misc;
  }

  private static @Nullable String value(String cell) {
    return cell.equals(NONE) ? null : cell;
  }

  /**
   * A tab or line break in a value would break the row, and no value may start or end with a space.
   */
  private static String cell(@Nullable String value) {
    if (value == null || value.isEmpty()) {
      return NONE;
    }
    if (Spacing.isSpace(value.charAt(0)) || Spacing.isSpace(value.charAt(value.length() - 1))) {
      return cell(Spacing.collapse(value));
    }
    for (int i = 0; i < value.length(); i++) {
      if (value.charAt(i) <= '\r') {
        return value.replaceAll("[\\t\\r\\n]+", " ");
      }
    }
    return value;
  }

  /** Returns the probability of the head, if MISC has it as {@code HeadProb}. */
  public OptionalDouble headProbability() {
    Matcher found = HEAD_PROBABILITY.matcher(misc);
    return found.find()
        ? OptionalDouble.of(Double.parseDouble(found.group(1)))
        : OptionalDouble.empty();
  }
}

package org.spinney.format;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spinney.syntax.Arc;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Heads;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.Spacing;

/**
 * One block of a CoNLL file, with nothing left out.
 *
 * @param comments the comment lines, each with its {@code #}
 * @param rows the words, multiword tokens and empty nodes; none in a block of comments alone
 */
public record ConllSentence(List<String> comments, List<ConllRow> rows, ConllColumns columns) {

  public ConllSentence {
    comments = List.copyOf(comments);
    rows = List.copyOf(rows);
  }

  /** Creates a sentence that has the standard columns. */
  public ConllSentence(List<String> comments, List<ConllRow> rows) {
    this(comments, rows, ConllColumns.STANDARD);
  }

  /** Rebuilds a sentence from its {@link #lines}. */
  public static ConllSentence parse(List<String> lines, ConllColumns columns) {
    List<String> comments = new ArrayList<>();
    List<ConllRow> rows = new ArrayList<>(lines.size());
    for (String line : lines) {
      if (columns.isComment(line)) {
        comments.add(line);
      } else {
        rows.add(columns.row(line, rows.size() + 1));
      }
    }
    return new ConllSentence(comments, rows, columns);
  }

  /** Returns the comments and then the rows, without line ends. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>(comments.size() + rows.size() + 1);
    lines.addAll(comments);
    rows.forEach(row -> lines.add(columns.line(row)));
    return lines;
  }

  /** Returns the block as a file holds it, with its closing blank line. */
  public String block() {
    List<String> lines = lines();
    lines.add("\n");
    return String.join("\n", lines);
  }

  /** Returns the rows of the syntactic words. */
  public List<ConllRow> words() {
    List<ConllRow> words = new ArrayList<>(rows);
    words.removeIf(row -> !row.isWord());
    return words;
  }

  public Sentence sentence() {
    return new Sentence(words().stream().map(ConllRow::word).toList());
  }

  /** Returns the arcs of the words that have a head. */
  public List<Arc> arcs() {
    return words().stream().flatMap(word -> Stream.ofNullable(word.arc())).toList();
  }

  /** Returns the tree of a sentence in which every word has a head. */
  public DependencyTree tree() {
    List<ConllRow> words = words();
    int[] heads = words.stream().mapToInt(row -> Integer.parseInt(row.head())).toArray();
    return new DependencyTree(Heads.of(heads), words.stream().map(ConllRow::deprel).toList());
  }

  /** Returns this sentence with each word's row replaced. Positions count from 1. */
  public ConllSentence mapWords(BiFunction<ConllRow, Integer, ConllRow> change) {
    List<ConllRow> changed = new ArrayList<>(rows.size());
    int position = 0;
    for (ConllRow row : rows) {
      changed.add(row.isWord() ? change.apply(row, ++position) : row);
    }
    return new ConllSentence(comments, changed, columns);
  }

  /** Returns this sentence with the lemmas and tags of another of the same words. */
  public ConllSentence withTags(Sentence tagged) {
    return mapWords((row, position) -> row.withTags(tagged.word(position)));
  }

  /** Returns this sentence with some new arcs. If any differs, the enhanced graph is dropped. */
  public ConllSentence withArcs(List<Arc> arcs) {
    Arc[] byDependent = new Arc[rows.size() + 1];
    arcs.forEach(arc -> byDependent[arc.dependent()] = arc);
    ConllSentence changed =
        mapWords(
            (row, position) ->
                byDependent[position] == null ? row : row.withArc(byDependent[position]));
    return changed.rows.equals(rows) ? this : changed.withoutDerivedArcs();
  }

  /** Returns this sentence without what was derived from its tree: DEPS and the empty nodes. */
  public ConllSentence withoutDerivedArcs() {
    List<ConllRow> kept = new ArrayList<>(rows);
    kept.removeIf(ConllRow::isEmptyNode);
    kept.replaceAll(ConllRow::withoutDerivedArcs);
    return new ConllSentence(comments, kept, columns);
  }

  /** Returns this sentence with a {@code # text} comment, which its tokens spell if it had none. */
  public ConllSentence withText() {
    return comment("text") == null ? withComment("text", ConllText.spaced(this)) : this;
  }

  /** Returns this sentence with a {@code sent_id}, in which a new one has no spaces. */
  public ConllSentence withId(String id) {
    if (id.equals(comment("sent_id"))) {
      return this;
    }
    List<String> changed = new ArrayList<>(comments);
    changed.removeIf(comment -> isNamed(comment, "sent_id"));
    changed.add(
        (int) changed.stream().takeWhile(ConllSentence::isStart).count(),
        "# sent_id = " + Spacing.collapse(id).replace(' ', '_'));
    return new ConllSentence(changed, rows, columns);
  }

  /**
   * Returns this as a further tree of a sentence that has been written. It starts no document or
   * paragraph, and any identifier has a suffix.
   */
  public ConllSentence repeated(String suffix) {
    List<String> kept = new ArrayList<>(comments);
    kept.removeIf(comment -> isStart(comment) || isNamed(comment, "parallel_id"));
    kept.replaceAll(
        comment -> isNamed(comment, "sent_id") ? comment.stripTrailing() + suffix : comment);
    return new ConllSentence(kept, rows, columns);
  }

  /** Returns the value of the comment {@code # name = value}, or null if there is none. */
  public @Nullable String comment(String name) {
    for (String comment : comments) {
      if (isNamed(comment, name)) {
        return comment.substring(comment.indexOf('=') + 1).strip();
      }
    }
    return null;
  }

  /** Returns this sentence with {@code # name = value} last, in place of any such comment. */
  public ConllSentence withComment(String name, String value) {
    List<String> changed = new ArrayList<>(comments);
    changed.removeIf(comment -> isNamed(comment, name));
    changed.add("# " + name + " = " + value);
    return new ConllSentence(changed, rows, columns);
  }

  private static boolean isNamed(String comment, String name) {
    int equals = comment.indexOf('=');
    return equals > 0 && comment.substring(1, equals).strip().equals(name);
  }

  /** Tells whether a comment says that a paragraph or document starts here. */
  public boolean startsParagraph() {
    return comments.stream().anyMatch(ConllSentence::isStart);
  }

  private static boolean isStart(String comment) {
    String text = comment.substring(1).strip();
    return text.startsWith("newpar") || text.startsWith("newdoc");
  }

  /** Returns what a dialect can hold of this sentence. */
  public ConllSentence in(ConllDialect dialect) {
    boolean keepsAll = dialect == ConllDialect.U;
    List<ConllRow> kept = new ArrayList<>(keepsAll ? rows : words());
    kept.replaceAll(row -> row.in(dialect));
    return keepsAll
        ? new ConllSentence(comments, kept, columns)
        : new ConllSentence(List.of(), kept);
  }
}

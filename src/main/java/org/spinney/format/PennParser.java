package org.spinney.format;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.spinney.syntax.ConstituentTree;

/**
 * Reads Penn Treebank trees one at a time, as they are written: on one line or indented, with any
 * wrapper, traces and function tags. Lines between trees that start with # or *x* are comments.
 */
public final class PennParser implements Closeable {
  private static final Pattern RANK = Pattern.compile("#\\s*rank\\s*=\\s*(\\d{1,9})\\s*");

  private final Lines lines;
  private final Brackets brackets;
  private final Deque<Entry> ready = new ArrayDeque<>();

  /**
   * A tree and where it was found.
   *
   * @param line the line where it starts
   * @param rank what a {@code # rank} comment before it says, or 1
   */
  public record Entry(ConstituentTree tree, long line, int rank) {}

  public PennParser(TextInput input) {
    lines = new Lines(input);
    brackets = new Brackets(lines);
  }

  /** Returns the next tree, or null at the end. */
  public @Nullable Entry next() throws IOException {
    int rank = 1;
    while (ready.isEmpty()) {
      String line = lines.next();
      if (line == null) {
        brackets.requireClosed();
        return null;
      }
      if (!brackets.isInTree() && (line.startsWith("#") || line.startsWith("*x*"))) {
        Matcher comment = RANK.matcher(line);
        rank = comment.matches() ? Integer.parseInt(comment.group(1)) : rank;
        continue;
      }
      long start = brackets.isInTree() ? brackets.firstLine() : lines.number();
      for (ConstituentTree tree : brackets.read(line)) {
        ready.add(new Entry(tree, ready.isEmpty() ? start : lines.number(), rank));
      }
    }
    return ready.remove();
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}

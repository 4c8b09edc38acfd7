package org.spinney.format;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spinney.syntax.Derivation;
import org.spinney.syntax.Operation;
import org.spinney.syntax.Spacing;
import org.spinney.syntax.Spine;

/**
 * Spines and their nodes as the LTAG-spinal treebank writes them: {@code b_( S ( VP VB^ S* ) )}.
 */
public final class SpineNotation {
  private static final String EMPTY = "NONE";

  /** A spine with the tag of its anchor, which is empty for a coordination. */
  public record Tagged(Spine spine, String tag) {}

  private SpineNotation() {}

  /** Writes the spine of one of a derivation's trees; for a tree without one, the empty string. */
  public static String format(Derivation derivation, int index) {
    Spine spine = derivation.trees().get(index).spine();
    if (spine.kind() == Spine.Kind.NONE) {
      return "";
    }
    if (derivation.isCoordination(index)) {
      long conjuncts =
          derivation.trees().stream()
              .filter(tree -> tree.parent() == index && tree.operation() == Operation.CONJOIN)
              .count();
      return "c_( " + (spine.nodes().get(0) + " ").repeat(1 + (int) conjuncts) + ")";
    }
    return format(spine, derivation.words().get(index).xpos());
  }

  /** Writes an initial or auxiliary spine above a tag. */
  public static String format(Spine spine, @Nullable String tag) {
    String text = formatTag(tag) + "^";
    for (int level = spine.height() - 1; level >= 0; level--) {
      String foot = spine.nodes().get(0) + "*";
      String inner =
          level != spine.footLevel()
              ? text
              : spine.footLeft() ? foot + " " + text : text + " " + foot;
      text = "( " + spine.nodes().get(level) + " " + inner + " )";
    }
    return (spine.isAuxiliary() ? "b_" : "a_") + text;
  }

  static String formatTag(@Nullable String tag) {
    return tag == null
        ? ConllRow.NONE
        : tag.equals(Derivation.EMPTY) ? EMPTY : tag.replaceAll("\\s", "_");
  }

  static String parseTag(String text) {
    return text.equals(EMPTY) ? Derivation.EMPTY : text;
  }

  /** Reads a spine, or throws {@link IllegalArgumentException}. */
  public static Tagged parse(String text) {
    if (!text.matches("[abc]_.+")) {
      throw new IllegalArgumentException("a spine starts with a_, b_ or c_");
    }
    List<String> tokens = List.of(Spacing.collapse(text.substring(2)).split(" "));
    if (text.charAt(0) == 'c' && tokens.size() > 2 && tokens.get(0).equals("(")) {
      return new Tagged(Spine.coordination(tokens.get(1)), "");
    }
    return parse(text.charAt(0) == 'b' ? Spine.Kind.AUXILIARY : Spine.Kind.INITIAL, tokens);
  }

  private static Tagged parse(Spine.Kind kind, List<String> tokens) {
    List<String> nodes = new ArrayList<>();
    List<String> tags = new ArrayList<>();
    int depth = 0;
    int footLevel = -1;
    boolean footLeft = false;
    for (Iterator<String> rest = tokens.iterator(); rest.hasNext(); ) {
      String token = rest.next();
      if (token.equals("(") && rest.hasNext() && tags.isEmpty()) {
        nodes.add(rest.next());
        depth++;
      } else if (token.equals(")") && !tags.isEmpty()) {
        depth--;
      } else if (token.matches(".+\\^")) {
        tags.add(parseTag(token.substring(0, token.length() - 1)));
      } else if (token.endsWith("*") && footLevel < 0) {
        footLevel = depth - 1;
        footLeft = tags.isEmpty();
      } else {
        throw new IllegalArgumentException("'" + token + "' does not belong in a spine here");
      }
    }
    if (tags.size() != 1 || depth != 0) {
      throw new IllegalArgumentException(
          "a spine has balanced brackets, and one anchor marked with ^");
    }
    return new Tagged(new Spine(kind, nodes, footLevel, footLeft), tags.get(0));
  }

  /** Returns the Gorn address of the node at a level. */
  public static String address(Spine spine, int level) {
    return IntStream.range(0, level)
        .mapToObj(above -> above == spine.footLevel() && spine.footLeft() ? ".1" : ".0")
        .collect(Collectors.joining("", "0", ""));
  }
}

package org.spinney.syntax;

import java.util.List;

/**
 * The template of an LTAG-spinal elementary tree (Shen 2006, section 2.2), without its anchor.
 *
 * @param nodes the labels from the root down to the anchor's parent; a level is an index into them
 * @param footLevel the level of the foot's parent in an auxiliary tree, and otherwise -1
 * @param footLeft whether the foot is to the left of the anchor
 */
public record Spine(Kind kind, List<String> nodes, int footLevel, boolean footLeft) {
  /** The spine of every tree in a derivation that has dependencies alone. */
  public static final Spine NONE = new Spine(Kind.NONE, List.of(), -1, false);

  /** The most nodes on a spine. */
  public static final int MAX_HEIGHT = 32;

  /** How a tree joins others. */
  public enum Kind {
    /** It attaches. */
    INITIAL,
    /** It adjoins, and its foot has the label of its root. */
    AUXILIARY,
    /** It has one node, above the predicates that are conjoined. */
    COORDINATION,
    NONE
  }

  public Spine {
    nodes = List.copyOf(nodes);
    if (nodes.size() > MAX_HEIGHT || (kind == Kind.COORDINATION && nodes.size() != 1)) {
      throw new IllegalArgumentException(
          "a spine has at most " + MAX_HEIGHT + " nodes, and a coordination has one");
    }
    if (kind == Kind.AUXILIARY ? footLevel < 0 || footLevel >= nodes.size() : footLevel != -1) {
      throw new IllegalArgumentException(
          "an auxiliary tree has one foot, and no other tree has any");
    }
  }

  public static Spine initial(List<String> nodes) {
    return new Spine(Kind.INITIAL, nodes, -1, false);
  }

  public static Spine auxiliary(List<String> nodes, int footLevel, boolean footLeft) {
    return new Spine(Kind.AUXILIARY, nodes, footLevel, footLeft);
  }

  public static Spine coordination(String label) {
    return new Spine(Kind.COORDINATION, List.of(label), -1, false);
  }

  public int height() {
    return nodes.size();
  }

  public boolean isAuxiliary() {
    return kind == Kind.AUXILIARY;
  }
}

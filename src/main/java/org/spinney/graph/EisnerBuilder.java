package org.spinney.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Builds the forest of Eisner's algorithm (1996) with siblings (McDonald and Pereira 2006) and, if
 * asked, grandparents (model 1 of Koo and Collins 2010).
 *
 * <p>It works from the goal down with memoisation, so it meets only the items that the candidate
 * arcs allow: O(c² n²) for c heads a word. An item's <em>context</em> is the arc into its head, or
 * just the head when grandparents are not in use. Each tree has exactly one derivation.
 */
final class EisnerBuilder {
  private static final int UNSEEN = 0;

  private final CandidateArcs arcs;
  private final RootRule rule;
  private final boolean grandparents;
  private final int rootContext;
  private final Forest.Builder forest = new Forest.Builder();

  /** For each part: grandparent, head, sibling, dependent. */
  private final IntArrayList parts = IntArrayList.of(0, 0, 0, PartScorer.STOP_LEFT);

  private final int[] completeItems;
  private final int[][] incompleteItems;
  private final int[][] stopParts;
  private final int[][] siblingItems;

  EisnerBuilder(CandidateArcs arcs, RootRule rule, boolean grandparents) {
    this.arcs = arcs;
    this.rule = rule;
    this.grandparents = grandparents;
    rootContext = grandparents ? arcs.count() : 0;
    int contexts = grandparents ? arcs.count() + 1 : arcs.size() + 1;
    completeItems = new int[contexts * (arcs.size() + 2)];
    incompleteItems = new int[contexts][];
    Arrays.setAll(incompleteItems, context -> new int[outDegree(head(context))]);
    stopParts = new int[contexts][];
    Arrays.setAll(stopParts, context -> new int[outDegree(head(context))]);
    siblingItems = new int[arcs.count()][];
    Arrays.setAll(siblingItems, arc -> new int[outDegree(arcs.head(arc))]);
  }

  /** Returns the forest, or null if the arcs make no projective tree. */
  @Nullable Eisner build() {
    int goal = complete(rootContext, arcs.size(), true);
    return goal == Forest.NONE ? null : new Eisner(arcs.size(), forest.build(goal), parts);
  }

  /** The head with all its descendants on one side, which reach to {@code end}. */
  private int complete(int context, int end, boolean right) {
    int slot = context * (arcs.size() + 2) + end + (right ? 1 : 0);
    int item = completeItems[slot];
    if (item == UNSEEN) {
      item = deriveComplete(context, end, right);
      completeItems[slot] = item;
    }
    return item;
  }

  private int deriveComplete(int context, int end, boolean right) {
    int head = head(context);
    int mark = forest.openNode();
    if (end == head) {
      forest.addEdge(Forest.LEAF, Forest.LEAF, part(context, head, stop(right)));
    }
    for (int arc = arcs.firstArc(head); arc < arcs.firstArc(head + 1); arc++) {
      int last = arcs.dependent(arc);
      if (right ? head < last && last <= end : end <= last && last < head) {
        int outer = complete(contextBelow(arc), end, right);
        int inner = outer == Forest.NONE ? Forest.NONE : incomplete(context, arc);
        if (inner != Forest.NONE) {
          forest.addEdge(inner, outer, stopPart(context, arc, right));
        }
      }
    }
    return forest.closeNode(mark);
  }

  /** An arc with everything between its two ends. */
  private int incomplete(int context, int arc) {
    int slot = arc - arcs.firstArc(arcs.head(arc));
    if (incompleteItems[context][slot] == UNSEEN) {
      incompleteItems[context][slot] = deriveIncomplete(context, arc);
    }
    return incompleteItems[context][slot];
  }

  private int deriveIncomplete(int context, int arc) {
    int head = arcs.head(arc);
    int dependent = arcs.dependent(arc);
    int step = head < dependent ? 1 : -1;
    int mark = forest.openNode();
    int alone = complete(contextBelow(arc), head + step, step < 0);
    if (alone != Forest.NONE) {
      forest.addEdge(alone, Forest.LEAF, part(context, head, dependent));
    }
    boolean onlyChild = head == 0 && rule == RootRule.SINGLE;
    for (int other = arc - step; !onlyChild && leadsFrom(head, other, step); other -= step) {
      int between = siblings(Math.min(other, arc), Math.max(other, arc));
      int inner = between == Forest.NONE ? Forest.NONE : incomplete(context, other);
      if (inner != Forest.NONE) {
        forest.addEdge(inner, between, part(context, arcs.dependent(other), dependent));
      }
    }
    return forest.closeNode(mark);
  }

  private boolean leadsFrom(int head, int arc, int step) {
    return arc >= arcs.firstArc(head)
        && arc < arcs.firstArc(head + 1)
        && (arcs.dependent(arc) - head) * step > 0;
  }

  /** Everything between two dependents of one head that are next to each other. */
  private int siblings(int leftArc, int rightArc) {
    int slot = rightArc - arcs.firstArc(arcs.head(rightArc));
    if (siblingItems[leftArc][slot] == UNSEEN) {
      int mark = forest.openNode();
      for (int split = arcs.dependent(leftArc); split < arcs.dependent(rightArc); split++) {
        int right = complete(contextBelow(rightArc), split + 1, false);
        int left =
            right == Forest.NONE ? Forest.NONE : complete(contextBelow(leftArc), split, true);
        if (left != Forest.NONE) {
          forest.addEdge(left, right, Forest.NO_PART);
        }
      }
      siblingItems[leftArc][slot] = forest.closeNode(mark);
    }
    return siblingItems[leftArc][slot];
  }

  private int stopPart(int context, int lastArc, boolean right) {
    int slot = lastArc - arcs.firstArc(arcs.head(lastArc));
    if (stopParts[context][slot] == UNSEEN) {
      stopParts[context][slot] = part(context, arcs.dependent(lastArc), stop(right));
    }
    return stopParts[context][slot];
  }

  private int part(int context, int sibling, int dependent) {
    parts.add(
        grandparents && context != rootContext ? arcs.head(context) : PartScorer.NO_GRANDPARENT);
    parts.add(head(context));
    parts.add(sibling);
    parts.add(dependent);
    return parts.size() / 4 - 1;
  }

  private static int stop(boolean right) {
    return right ? PartScorer.STOP_RIGHT : PartScorer.STOP_LEFT;
  }

  private int contextBelow(int arc) {
    return grandparents ? arc : arcs.dependent(arc);
  }

  private int head(int context) {
    return !grandparents ? context : context == rootContext ? 0 : arcs.dependent(context);
  }

  private int outDegree(int head) {
    return arcs.firstArc(head + 1) - arcs.firstArc(head);
  }
}

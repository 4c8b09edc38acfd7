package org.spinney.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spinney.syntax.Arc;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Heads;

/** The arcs that every tree must contain. */
public record GivenArcs(List<Arc> arcs) {
  /** No arcs. */
  public static final GivenArcs NONE = new GivenArcs(List.of());

  /** Checks that some arcs can all be in one tree of a sentence. */
  public static GivenArcs of(List<Arc> arcs, int size) {
    int[] heads = new int[arcs.isEmpty() ? 0 : size];
    Arrays.fill(heads, -1);
    for (Arc arc : arcs) {
      if (arc.dependent() < 1 || arc.dependent() > size || arc.head() < 0 || arc.head() > size) {
        throw new IllegalArgumentException("a given arc lies outside the sentence: " + arc);
      }
      if (heads[arc.dependent() - 1] >= 0) {
        throw new IllegalArgumentException("word " + arc.dependent() + " is given two heads");
      }
      heads[arc.dependent() - 1] = arc.head();
    }
    if (Heads.wordOnCycle(heads) > 0) {
      throw new IllegalArgumentException(
          "the given arcs form a cycle through word " + Heads.wordOnCycle(heads));
    }
    return new GivenArcs(arcs);
  }

  /** Returns the head that is given for a word, or else a guess. */
  public int headOr(int dependent, int guess) {
    Arc arc = arcTo(dependent);
    return arc == null ? guess : arc.head();
  }

  /** Tells whether a word's label is given. */
  public boolean hasLabel(int dependent) {
    Arc arc = arcTo(dependent);
    return arc != null && arc.label() != null;
  }

  private @Nullable Arc arcTo(int dependent) {
    for (Arc arc : arcs) {
      if (arc.dependent() == dependent) {
        return arc;
      }
    }
    return null;
  }

  /** Forbids the arcs that contradict these, and returns the root rule that then holds. */
  public RootRule constrain(ArcScores scores, RootRule rule) {
    int roots = 0;
    for (Arc arc : arcs) {
      roots += arc.head() == 0 ? 1 : 0;
    }
    boolean onlyGivenRoots = rule == RootRule.SINGLE && roots > 0;
    for (int word = 1; onlyGivenRoots && word <= scores.size(); word++) {
      scores.forbid(0, word);
    }
    for (Arc arc : arcs) {
      // A given arc is certain, whatever the model thinks of it.
      scores.set(arc.head(), arc.dependent(), 0);
      scores.require(arc.head(), arc.dependent());
    }
    return roots > 1 ? RootRule.MULTIPLE : rule;
  }

  /** Returns a tree with the given labels in place of its own. */
  public DependencyTree relabel(DependencyTree tree) {
    if (arcs.isEmpty()) {
      return tree;
    }
    List<String> labels = new ArrayList<>(tree.labels());
    for (Arc arc : arcs) {
      String label = arc.label();
      if (label != null) {
        labels.set(arc.dependent() - 1, label);
      }
    }
    return new DependencyTree(tree.heads(), labels);
  }
}

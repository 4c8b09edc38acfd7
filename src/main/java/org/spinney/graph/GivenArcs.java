package org.spinney.graph;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ROOT;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spinney.syntax.Arc;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Heads;

/**
 * The arcs that every tree must contain.
 *
 * @param labels the labels that some other words must have, whatever their heads, by position
 */
public record GivenArcs(List<Arc> arcs, Map<Integer, String> labels) {
  /** The head of an arc of which only the label is given. */
  public static final int ANY_HEAD = -1;

  private static final String ROOT = "root";

  /** A word with any other label becomes the root only if there is no other way. */
  private static final double LABELLED_ROOT_COST = 30;

  /** No arcs. */
  public static final GivenArcs NONE = new GivenArcs(List.of(), Map.of());

  /** Checks that some arcs can all be in one tree of a sentence. */
  public static GivenArcs of(List<Arc> given, int size) {
    if (given.isEmpty()) {
      return NONE;
    }
    List<Arc> arcs = given.stream().filter(arc -> arc.head() != ANY_HEAD).toList();
    int[] heads = new int[size];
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
    Map<Integer, String> labels = new TreeMap<>();
    for (Arc arc : given) {
      if (arc.head() == ANY_HEAD && arc.label() != null && heads[arc.dependent() - 1] < 0) {
        labels.put(arc.dependent(), arc.label());
      }
    }
    return new GivenArcs(withRoot(arcs, labels, heads), labels);
  }

  /** The label of a root says what the head is, unless another root is given. */
  private static List<Arc> withRoot(List<Arc> arcs, Map<Integer, String> labels, int[] heads) {
    Stream<Arc> root =
        labels.entrySet().stream()
            .filter(label -> label.getValue().equals(ROOT))
            .limit(IntStream.of(heads).anyMatch(head -> head == 0) ? 0 : 1)
            .map(label -> new Arc(0, label.getKey(), ROOT));
    return Stream.concat(arcs.stream(), root).toList();
  }

  /** Returns the head that is given for a word, or else a guess. */
  public int headOr(int dependent, int guess) {
    Arc arc = arcTo(dependent);
    return arc == null ? guess : arc.head();
  }

  /** Tells whether a word's label is given. */
  public boolean hasLabel(int dependent) {
    Arc arc = arcTo(dependent);
    return arc == null ? labels.containsKey(dependent) : arc.label() != null;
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
    labels.keySet().forEach(word -> scores.set(0, word, scores.get(0, word) - LABELLED_ROOT_COST));
    for (Arc arc : arcs) {
      // A given arc is certain, whatever the model thinks of it.
      scores.set(arc.head(), arc.dependent(), 0);
      scores.require(arc.head(), arc.dependent());
    }
    return roots > 1 ? RootRule.MULTIPLE : rule;
  }

  /** Returns a tree with the given labels in place of its own. */
  public DependencyTree relabel(DependencyTree tree) {
    if (arcs.isEmpty() && labels.isEmpty()) {
      return tree;
    }
    List<String> all = new ArrayList<>(tree.labels());
    labels.forEach((word, label) -> all.set(word - 1, label));
    for (Arc arc : arcs) {
      String label = arc.label();
      if (label != null) {
        all.set(arc.dependent() - 1, label);
      }
    }
    return new DependencyTree(tree.heads(), all);
  }
}

package org.spinney.syntax;

import java.util.Arrays;
import java.util.List;

/** A labelled dependency tree, with one label for the arc into each word. */
public record DependencyTree(Heads heads, List<String> labels) {

  public DependencyTree {
    labels = List.copyOf(labels);
    if (labels.size() != heads.size()) {
      throw new IllegalArgumentException(labels.size() + " labels for " + heads.size() + " words");
    }
  }

  public int size() {
    return heads.size();
  }

  /** Returns the head of the word at a position from 1, which is 0 for a root. */
  public int head(int dependent) {
    return heads.head(dependent);
  }

  /** Returns the label of the arc into the word at a position from 1. */
  public String label(int dependent) {
    return labels.get(dependent - 1);
  }

  /** Returns the arc into each word. */
  public List<Arc> arcs() {
    Arc[] arcs = new Arc[size()];
    Arrays.setAll(arcs, i -> new Arc(head(i + 1), i + 1, label(i + 1)));
    return List.of(arcs);
  }

  /** Counts the words that have the same head and relation in another tree of the same sentence. */
  public int sharedWith(DependencyTree other) {
    int shared = 0;
    for (int word = 1; word <= size(); word++) {
      shared +=
          head(word) == other.head(word)
                  && relation(label(word)).equals(relation(other.label(word)))
              ? 1
              : 0;
    }
    return shared;
  }

  /** Returns a label without its subtype: {@code obl} for {@code obl:tmod}. */
  public static String relation(String label) {
    int colon = label.indexOf(':');
    return colon < 0 ? label : label.substring(0, colon);
  }
}

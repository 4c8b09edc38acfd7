package org.spinney.enhance;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.lang3.StringUtils;
import org.spinney.learn.Spelling;

/**
 * Takes a treebank's enhanced labels apart, into the label proper, a marker and a case.
 *
 * @param basic the labels of its basic trees
 * @param marked those of them that its graphs add to
 * @param cases the values of {@code Case} that end its labels, in lower case, after the empty
 *     string
 */
record LabelParts(Set<String> basic, Set<String> marked, List<String> cases) {
  /**
   * A label or a case counts if at least this share of a label's arcs have an addition. The rest
   * are slips.
   */
  private static final double MIN_SHARE = 0.02;

  static LabelParts of(List<Enhanced> treebank) {
    Map<String, Integer> all = new HashMap<>();
    Map<String, Integer> extended = new HashMap<>();
    Set<String> cases = new TreeSet<>(Set.of(""));
    for (Enhanced example : treebank) {
      BasicTree tree = new BasicTree(example.sentence(), example.tree());
      for (int word = 1; word <= tree.size(); word++) {
        String label = example.label(tree.head(word), word);
        all.merge(tree.label(word), 1, Integer::sum);
        if (label != null && label.startsWith(tree.label(word) + ":")) {
          extended.merge(tree.label(word), 1, Integer::sum);
          String own = Spelling.lowerCase(tree.feature(word, "Case"));
          if (label.endsWith(":" + own)) {
            cases.add(own);
          }
        }
      }
    }
    extended
        .entrySet()
        .removeIf(label -> label.getValue() < MIN_SHARE * all.getOrDefault(label.getKey(), 0));
    return new LabelParts(all.keySet(), extended.keySet(), List.copyOf(cases));
  }

  /**
   * Returns an enhanced label without its marker and case. One such as {@code nsubj:xsubj} has
   * neither.
   */
  String proper(String label) {
    String prefix = label;
    while (!basic.contains(prefix) && prefix.indexOf(':') > 0) {
      prefix = prefix.substring(0, prefix.lastIndexOf(':'));
    }
    return marked.contains(prefix) ? prefix : label;
  }

  /** Returns the case in what follows the label proper, or the empty string. */
  String caseOf(String addition) {
    String last = addition.substring(addition.lastIndexOf(':') + 1);
    return cases.contains(last) ? last : "";
  }

  /** Returns the marker in it. */
  String markerOf(String addition) {
    return StringUtils.strip(
        addition.substring(0, addition.length() - caseOf(addition).length()), ":");
  }
}

package org.spinney.neural;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Gaps;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.Word;

/** A sentence with the trees that treebanks have for it. Its tags go with its dependencies. */
public record AnnotatedSentence(
    Sentence sentence,
    @Nullable DependencyTree dependencies,
    Gaps gaps,
    @Nullable ConstituentTree constituents) {

  /**
   * Pairs the trees of two treebanks that have the same words. The constituent trees that find no
   * partner come last.
   */
  public static List<AnnotatedSentence> merge(
      List<AnnotatedSentence> dependencies, List<ConstituentTree> constituents) {
    Map<List<String>, Queue<ConstituentTree>> byForms = new HashMap<>();
    for (ConstituentTree tree : constituents) {
      byForms.computeIfAbsent(forms(tree.sentence()), unused -> new ArrayDeque<>()).add(tree);
    }
    List<AnnotatedSentence> merged = new ArrayList<>();
    for (AnnotatedSentence parsed : dependencies) {
      Queue<ConstituentTree> partners = byForms.get(forms(parsed.sentence()));
      merged.add(
          new AnnotatedSentence(
              parsed.sentence(),
              parsed.dependencies(),
              parsed.gaps(),
              partners == null ? null : partners.poll()));
    }
    for (ConstituentTree tree : constituents) {
      Queue<ConstituentTree> left = byForms.get(forms(tree.sentence()));
      if (left != null && left.remove(tree)) {
        merged.add(new AnnotatedSentence(tree.sentence(), null, Gaps.NONE, tree));
      }
    }
    return merged;
  }

  private static List<String> forms(Sentence sentence) {
    return sentence.words().stream().map(Word::form).toList();
  }
}

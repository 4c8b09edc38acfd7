package org.spinney.eval;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.spinney.syntax.Bracket;
import org.spinney.syntax.ConstituentTree;

/** Numbers the different brackets of some trees. A bracket's second use in a tree is another. */
public final class BracketIndex {
  private final List<Bracket> brackets = new ArrayList<>();
  private final int[][] byTree;

  /** Numbers the brackets of trees of one sentence. */
  public BracketIndex(List<ConstituentTree> trees) {
    Map<Bracket, IntList> numbers = new HashMap<>();
    byTree = new int[trees.size()][];
    for (int tree = 0; tree < byTree.length; tree++) {
      List<Bracket> own = trees.get(tree).brackets();
      byTree[tree] = new int[own.size()];
      for (int i = 0; i < own.size(); i++) {
        IntList uses = numbers.computeIfAbsent(own.get(i), unused -> new IntArrayList(1));
        int use = earlierUses(own, i);
        if (use == uses.size()) {
          uses.add(brackets.size());
          brackets.add(own.get(i));
        }
        byTree[tree][i] = uses.getInt(use);
      }
    }
  }

  /** The brackets of one span are next to each other. */
  private static int earlierUses(List<Bracket> own, int index) {
    Bracket bracket = own.get(index);
    int uses = 0;
    for (int i = index - 1;
        i >= 0 && own.get(i).begin() == bracket.begin() && own.get(i).end() == bracket.end();
        i--) {
      uses += own.get(i).equals(bracket) ? 1 : 0;
    }
    return uses;
  }

  /** Returns the number of different brackets. */
  public int size() {
    return brackets.size();
  }

  public Bracket bracket(int number) {
    return brackets.get(number);
  }

  /** Returns the numbers of a tree's brackets, each before those inside it. Do not change them. */
  public int[] of(int tree) {
    return byTree[tree];
  }
}

package org.spinney;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.spinney.syntax.ConstituentTree;

/** Small random constituent trees, with unary chains and repeated brackets. */
public final class RandomTrees {

  private RandomTrees() {}

  /** Returns a rooted tree over so many words, which are the same for each size. */
  public static ConstituentTree of(int words, Random random) {
    return ConstituentTree.root(children(0, words, random));
  }

  private static List<ConstituentTree> children(int begin, int end, Random random) {
    List<ConstituentTree> children = new ArrayList<>();
    for (int from = begin, to; from < end; from = to) {
      to = from + 1 + random.nextInt(end - from);
      boolean word = to == from + 1 && random.nextInt(4) > 0;
      children.add(
          word
              ? ConstituentTree.tagged("T", "w" + from)
              : new ConstituentTree(random.nextBoolean() ? "A" : "B", children(from, to, random)));
    }
    return children;
  }
}

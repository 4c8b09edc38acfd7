package org.spinney.spinal;

import org.jspecify.annotations.Nullable;
import org.spinney.learn.Features;
import org.spinney.learn.Hash;

/**
 * The features of predicting a word's elementary tree, and of leaving treelets apart before the
 * next word.
 */
final class WordFeatures {
  private WordFeatures() {}

  /** Adds the features of a spine, or of a tag, in the window around its word. */
  static void addPrediction(Words words, Anchor anchor, Features features) {
    int at = anchor.index();
    int guess = Hash.of(anchor.template(), anchor.tag(), words.tag(at));
    features.add(Hash.of(100, guess));
    features.add(Hash.of(101, guess, anchor.form()));
    for (int offset = -1; offset <= 1; offset += 2) {
      features.add(Hash.of(102, guess, offset, words.tag(at + offset)));
      features.add(Hash.of(103, guess, offset, words.form(at + offset)));
      features.add(Hash.of(104, guess, offset, words.tag(at + offset), words.tag(at + 2 * offset)));
      features.add(Hash.of(105, guess, offset, anchor.form(), words.tag(at + offset)));
      features.add(Hash.of(106, guess, offset, words.form(at + 2 * offset)));
      features.add(Hash.of(107, guess, offset, anchor.form(), words.form(at + offset)));
    }
    features.add(Hash.of(108, guess, words.tag(at - 1), words.tag(at + 1)));
    features.add(Hash.of(109, guess, words.tag(at + 1), words.tag(at + 2), words.tag(at + 3)));
    features.add(Hash.of(110, guess, anchor.form(), words.tag(at + 1), words.tag(at + 2)));
  }

  /** Adds the features of a spine after the treelet on top of the stack. */
  static void addLeftContext(Anchor anchor, @Nullable Treelet top, Features features) {
    int guess = Hash.of(anchor.template(), anchor.tag());
    features.add(Hash.of(111, guess, sketch(top)));
    features.add(Hash.of(112, guess, top == null ? 0 : top.form()));
    features.add(Hash.of(113, guess, sketch(top == null ? null : lowest(top))));
  }

  /** Adds the features of the stack as it is left when the next word is read. */
  static void addShift(
      Words words,
      Treelet top,
      @Nullable Treelet second,
      @Nullable Treelet third,
      Features features) {
    int next = top.edge(Treelet.RIGHT) + 1;
    int first = Hash.of(sketch(top), top.outer(Treelet.RIGHT, 0) == null ? 0 : 1);
    int both = Hash.of(first, sketch(second));
    Treelet visible = second == null ? null : lowest(second);
    features.add(Hash.of(120, first, words.tag(next)));
    features.add(Hash.of(121, first, words.form(next)));
    features.add(Hash.of(122, first, top.form(), words.tag(next)));
    features.add(Hash.of(123, first, words.tag(next), words.tag(next + 1)));
    features.add(Hash.of(124, both));
    features.add(Hash.of(125, both, words.tag(next)));
    features.add(Hash.of(126, both, top.form()));
    features.add(Hash.of(127, both, second == null ? 0 : second.form()));
    features.add(Hash.of(128, both, sketch(third)));
    features.add(Hash.of(129, both, top.frame(Treelet.LEFT)));
    features.add(Hash.of(130, both, sketch(visible)));
    features.add(Hash.of(131, first, visible == null ? 0 : visible.form()));
    features.add(Hash.of(132, both, second == null ? 0 : second.frame(Treelet.LEFT)));
    features.add(
        Hash.of(133, first, MoveFeatures.form(top.outer(Treelet.LEFT, 0)), second == null ? 0 : 1));
    features.add(Hash.of(134, sketch(lowest(top)), words.tag(next), words.tag(next + 1)));
    features.add(Hash.of(135, both, words.tag(next), words.tag(next + 1)));
  }

  private static int sketch(@Nullable Treelet tree) {
    return tree == null
        ? 0
        : Hash.of(
            tree.tag(), tree.anchor().template(), tree.has(Treelet.LEFT, Step.CONNECT) ? 1 : 0);
  }

  /** Returns the tree at the bottom of a treelet's right edge. */
  private static Treelet lowest(Treelet tree) {
    Treelet.Branch outer = tree.outer(Treelet.RIGHT, 0);
    return outer == null ? tree : lowest(outer.tree());
  }
}

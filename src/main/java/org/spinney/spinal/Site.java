package org.spinney.spinal;

import org.jspecify.annotations.Nullable;

/**
 * An elementary tree that is visible from one side of its treelet, with the way down to it.
 *
 * @param above the parent's site, or null for the root
 * @param side the side of the parent on which it hangs
 * @param place its index among the children there
 * @param pastFoot whether it is an adjoined tree that is seen from beyond its foot
 */
record Site(Treelet tree, @Nullable Site above, int side, int place, boolean pastFoot) {
  static Site root(Treelet tree) {
    return new Site(tree, null, Treelet.LEFT, 0, false);
  }

  Site child(int childSide, int childPlace, boolean wraps) {
    return new Site(
        tree.branches(childSide)[childPlace].tree(), this, childSide, childPlace, wraps);
  }

  /** Returns how the tree hangs from its parent, or null for the root. */
  @Nullable Step step() {
    return above == null ? null : above.tree.branches(side)[place].step();
  }

  /** Returns the whole treelet with another tree in this place. */
  Treelet replace(Treelet other) {
    if (above == null) {
      return other;
    }
    Treelet.Branch old = above.tree.branches(side)[place];
    return above.replace(
        above.tree.with(
            side, place, new Treelet.Branch(old.step(), old.level(), old.pastFoot(), other)));
  }
}

package org.spinney.spinal;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spinney.learn.Hash;
import org.spinney.learn.SharedParts;
import org.spinney.syntax.Derivation;
import org.spinney.syntax.Spine;

/** An immutable partial derivation over adjacent words. Adding to it copies one path. */
final class Treelet {
  static final int LEFT = 0;
  static final int RIGHT = 1;

  /** The level of a step of coordination, which is above the spine's root. */
  static final int ABOVE = -1;

  private static final Branch[] BARE = {};

  private final Anchor anchor;

  /** The children on each side, the nearest first. */
  private final Branch[] left;

  private final Branch[] right;
  private final int first;
  private final int last;
  private final int leftFrame;
  private final int rightFrame;
  private final long dependencies;
  private final long signature;

  /**
   * A child.
   *
   * @param pastFoot whether the parent is an adjoined tree that wraps, and this lies beyond its
   *     foot
   */
  record Branch(Step step, int level, boolean pastFoot, Treelet tree) {}

  Treelet(Anchor anchor) {
    this(anchor, BARE, BARE);
  }

  private Treelet(Anchor anchor, Branch[] left, Branch[] right) {
    this.anchor = anchor;
    this.left = left;
    this.right = right;
    int[] edges = {anchor.index(), anchor.index()};
    int[] frames = {0, 0};
    long heads = SharedParts.key(1, anchor.index());
    long all = SharedParts.key(heads, anchor.tag(), anchor.template());
    for (int side = LEFT; side <= RIGHT; side++) {
      for (Branch branch : branches(side)) {
        Treelet child = branch.tree();
        edges[LEFT] = Math.min(edges[LEFT], child.first);
        edges[RIGHT] = Math.max(edges[RIGHT], child.last);
        frames[side] = Hash.of(frames[side], child.tag());
        heads =
            SharedParts.key(heads * 31 + child.dependencies, branch.step() == Step.CONJOIN ? 1 : 0);
        all = SharedParts.key(all * 31 + child.signature, branch.step().code(), branch.level());
      }
    }
    first = edges[LEFT];
    last = edges[RIGHT];
    leftFrame = frames[LEFT];
    rightFrame = frames[RIGHT];
    dependencies = SharedParts.key(heads, 0);
    signature = SharedParts.key(all, 0);
  }

  Anchor anchor() {
    return anchor;
  }

  int index() {
    return anchor.index();
  }

  int form() {
    return anchor.form();
  }

  int tag() {
    return anchor.tag();
  }

  Spine spine() {
    return anchor.spine();
  }

  Branch[] branches(int side) {
    return side == LEFT ? left : right;
  }

  /** Returns the child that is so many from the outermost on a side, or null. */
  @Nullable Branch outer(int side, int skipped) {
    Branch[] branches = branches(side);
    return skipped < branches.length ? branches[branches.length - 1 - skipped] : null;
  }

  boolean has(int side, Step step) {
    for (Branch branch : branches(side)) {
      if (branch.step() == step) {
        return true;
      }
    }
    return false;
  }

  /** Returns the index of the first word, or of the last. */
  int edge(int side) {
    return side == LEFT ? first : last;
  }

  /** Returns a hash of the tags of the children on a side. */
  int frame(int side) {
    return side == LEFT ? leftFrame : rightFrame;
  }

  /** Returns a hash of which word depends on which. */
  long dependencies() {
    return dependencies;
  }

  /** Returns a hash of the whole derivation. */
  long signature() {
    return signature;
  }

  /** Returns this with a child in some place on a side, which may be one past the outermost. */
  Treelet with(int side, int place, Branch branch) {
    Branch[] changed = Arrays.copyOf(branches(side), Math.max(branches(side).length, place + 1));
    changed[place] = branch;
    return side == LEFT ? new Treelet(anchor, changed, right) : new Treelet(anchor, left, changed);
  }

  /** Returns the linkage of a sentence whose treelets are all roots. */
  static Linkage linkage(List<Treelet> roots) {
    Link[] links = new Link[roots.stream().mapToInt(root -> root.last + 1).max().orElse(0)];
    roots.forEach(root -> root.collect(Step.ATTACH, Derivation.NO_PARENT, 0, links));
    return new Linkage(List.of(links));
  }

  private void collect(Step step, int head, int level, Link[] links) {
    links[index()] = new Link(anchor.word(), spine(), step, head, Math.max(0, level));
    for (int side = LEFT; side <= RIGHT; side++) {
      for (Branch branch : branches(side)) {
        branch.tree().collect(branch.step(), index(), branch.level(), links);
      }
    }
  }
}

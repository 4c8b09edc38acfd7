package org.spinney.spinal;

/**
 * One way to join two adjacent treelets.
 *
 * @param side the side of the main tree on which the other lands
 * @param sub the treelet that becomes a child
 */
record Move(Site site, int side, Step step, int level, Treelet sub) {
  Treelet main() {
    return site.tree();
  }

  Treelet result() {
    return site.replace(
        main()
            .with(
                side,
                main().branches(side).length,
                new Treelet.Branch(step, level, site.pastFoot(), sub)));
  }

  /** Tells whether a derivation has the link that this makes. */
  boolean agreesWith(Linkage gold) {
    Link link = gold.link(sub.index());
    return link.head() == main().index()
        && link.step() == step
        && link.level() == Math.max(0, level);
  }
}

package org.spinney.spinal;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.spinney.learn.Buckets;
import org.spinney.learn.Features;
import org.spinney.learn.Hash;

/**
 * The features of attach, adjoin and conjoin: those of section 3.5.2 and of table 4.1, for both
 * parsers. The main tree is the one that gains a child, and the sub tree is that child.
 */
final class MoveFeatures {
  private final Words words;
  private final Features features;
  private final Move move;
  private final Treelet main;
  private final Treelet sub;
  private final int side;
  private final int kind;
  private final int pair;

  private MoveFeatures(Words words, Move move, Features features) {
    this.words = words;
    this.features = features;
    this.move = move;
    main = move.main();
    sub = move.sub();
    side = move.side();
    kind = Hash.of(move.step().code(), side, move.site().pastFoot() ? 1 : 0);
    pair = Hash.of(kind, main.tag(), sub.tag());
  }

  /** Adds the level-0 features, which look at the two treelets and the flat sentence. */
  static void add(Words words, Move move, Features features) {
    MoveFeatures all = new MoveFeatures(words, move, features);
    all.addOperands();
    all.addFlatContext();
    all.addSiblings();
    all.addParent();
    all.addSubTree();
    all.addFullChecks();
    if (move.main().spine().height() > 0) {
      all.addSpines();
    }
  }

  /**
   * Adds the level-1 features of the treelet before the two, which is null at the start of the
   * sentence.
   */
  static void addPrevious(Move move, @Nullable Treelet previous, Features features) {
    addNeighbour(move, Treelet.LEFT, previous, features);
  }

  /** Adds the level-1 features of the treelets on both sides. */
  static void addNeighbours(
      Move move, @Nullable Treelet previous, @Nullable Treelet next, Features features) {
    int kind =
        addNeighbour(move, Treelet.LEFT, previous, features)
            + addNeighbour(move, Treelet.RIGHT, next, features);
    features.add(Hash.of(kind, 1, move.sub().tag()));
    features.add(Hash.of(kind, 2, move.sub().tag(), move.main().tag()));
    features.add(Hash.of(kind, 3, move.sub().form()));
  }

  /** Returns the hash of the operation with the neighbour's tag. */
  private static int addNeighbour(
      Move move, int where, @Nullable Treelet neighbour, Features features) {
    int kind =
        Hash.of(90 + where, move.step().code(), move.side(), move.site().above() == null ? 0 : 1);
    int pair = Hash.of(kind, move.main().tag(), move.sub().tag());
    int tag = neighbour == null ? 0 : neighbour.tag();
    features.add(Hash.of(pair, 1, tag));
    features.add(Hash.of(pair, 2, neighbour == null ? 0 : neighbour.form()));
    features.add(Hash.of(kind, 3, move.main().tag(), move.sub().form(), tag));
    features.add(Hash.of(kind, 4, move.main().form(), move.sub().tag(), tag));
    if (neighbour != null) {
      features.add(Hash.of(pair, 5, tag, tag(neighbour.outer(1 - where, 0))));
      features.add(Hash.of(kind, 6, move.sub().tag(), tag, form(neighbour.outer(Treelet.LEFT, 0))));
      features.add(
          Hash.of(
              kind,
              7,
              move.sub().tag(),
              tag,
              Buckets.logarithmic(neighbour.edge(Treelet.RIGHT) - neighbour.edge(Treelet.LEFT))));
    }
    return Hash.of(kind, tag);
  }

  static int tag(Treelet.@Nullable Branch child) {
    return child == null ? 0 : child.tree().tag();
  }

  static int form(Treelet.@Nullable Branch child) {
    return child == null ? 0 : child.tree().form();
  }

  private void addOperands() {
    int distance = Buckets.of(Math.abs(main.index() - sub.index()));
    features.addRefined(Hash.of(1, kind), distance);
    features.addRefined(Hash.of(2, pair), distance);
    features.addRefined(Hash.of(3, kind, main.tag()), distance);
    features.addRefined(Hash.of(4, kind, sub.tag()), distance);
    features.addRefined(Hash.of(5, kind, main.form()), distance);
    features.addRefined(Hash.of(6, kind, sub.form()), distance);
    features.add(Hash.of(7, pair, main.form()));
    features.add(Hash.of(8, pair, sub.form()));
    features.add(Hash.of(9, kind, main.form(), sub.form()));
    features.add(Hash.of(10, pair, words.punctuationBetween(main.index(), sub.index())));
    features.add(Hash.of(11, kind, words.suffix(main.index()), sub.form()));
    features.add(
        Hash.of(
            12,
            kind,
            main.tag() == sub.tag() ? 1 : 0,
            main.form() == sub.form() ? 1 : 0,
            tag(main.outer(side, 0))));
  }

  private void addSpines() {
    int site = Hash.of(kind, move.level(), main.anchor().template(), sub.anchor().template());
    Treelet.Branch sibling = main.outer(side, 0);
    features.add(Hash.of(20, site));
    features.add(Hash.of(21, site, main.tag(), sub.tag()));
    features.add(Hash.of(22, site, sub.form()));
    features.add(Hash.of(23, site, main.form()));
    features.add(
        Hash.of(24, site, sub.tag(), tag(sibling), sibling == null ? -2 : sibling.level()));
    features.add(Hash.of(25, site, sub.tag(), words.tag(sub.edge(Treelet.LEFT) - 1)));
    features.add(Hash.of(26, site, sub.tag(), words.tag(sub.edge(Treelet.RIGHT) + 1)));
  }

  private void addFlatContext() {
    int m = main.index();
    int s = sub.index();
    int before = Math.min(main.edge(Treelet.LEFT), sub.edge(Treelet.LEFT)) - 1;
    int after = Math.max(main.edge(Treelet.RIGHT), sub.edge(Treelet.RIGHT)) + 1;
    for (int offset = -1; offset <= 1; offset += 2) {
      features.add(Hash.of(30 + offset, pair, words.tag(m + offset)));
      features.add(Hash.of(33 + offset, pair, words.tag(s + offset)));
      features.add(Hash.of(36 + offset, pair, words.tag(m + offset), words.tag(s - offset)));
    }
    features.add(Hash.of(40, pair, words.tag(after)));
    features.add(Hash.of(41, pair, words.tag(after), words.tag(after + 1)));
    features.add(Hash.of(42, pair, words.tag(after), words.tag(after + 1), words.tag(after + 2)));
    features.add(Hash.of(43, pair, words.form(after)));
    features.add(Hash.of(44, kind, main.tag(), sub.form(), words.tag(after)));
    features.add(Hash.of(45, kind, main.form(), sub.tag(), words.tag(after)));
    features.add(Hash.of(46, kind, main.tag(), sub.form(), words.form(after)));
    features.add(Hash.of(47, pair, words.tag(before)));
    features.add(Hash.of(48, pair, words.form(before)));
    features.add(Hash.of(49, pair, words.tag(before), words.tag(after)));
  }

  private void addSiblings() {
    Treelet.Branch sibling = main.outer(side, 0);
    Treelet.Branch opposite = main.outer(1 - side, 0);
    features.add(Hash.of(50, pair, tag(sibling)));
    features.add(Hash.of(51, pair, form(sibling)));
    features.add(Hash.of(52, kind, main.form(), tag(sibling), sub.tag()));
    features.add(Hash.of(53, kind, main.tag(), tag(sibling), sub.form()));
    features.add(Hash.of(54, pair, tag(sibling), tag(main.outer(side, 1))));
    features.add(Hash.of(55, pair, main.frame(side)));
    features.add(Hash.of(56, pair, tag(opposite)));
    features.add(Hash.of(57, pair, form(opposite)));
    features.add(Hash.of(58, kind, tag(sibling), sub.tag()));
    features.add(Hash.of(59, kind, sub.form(), form(sibling)));
  }

  private void addParent() {
    Site above = move.site().above();
    int parentTag = above == null ? 0 : above.tree().tag();
    int parentForm = above == null ? 0 : above.tree().form();
    Step step = move.site().step();
    features.add(Hash.of(60, pair, parentTag, step == null ? -1 : step.code()));
    features.add(Hash.of(61, pair, parentForm));
    features.add(Hash.of(62, pair, parentTag, main.form()));
    features.add(Hash.of(63, pair, parentTag, sub.form()));
    features.add(Hash.of(64, pair, parentTag, tag(main.outer(side, 0))));
  }

  /**
   * The half check: the sub tree can take no more children on the side that faces the main tree.
   */
  private void addSubTree() {
    Treelet.Branch near = sub.outer(1 - side, 0);
    Treelet.Branch far = sub.outer(side, 0);
    int half = Hash.of(side, sub.tag(), sub.frame(1 - side));
    features.add(Hash.of(70, half));
    features.add(Hash.of(71, half, main.tag(), kind));
    features.add(Hash.of(72, half, sub.form()));
    features.add(Hash.of(73, pair, tag(near)));
    features.add(Hash.of(74, pair, form(near)));
    features.add(Hash.of(75, kind, main.form(), form(near)));
    features.add(Hash.of(76, pair, tag(near), tag(sub.outer(1 - side, 1))));
    features.add(Hash.of(77, pair, tag(far)));
    features.add(Hash.of(78, kind, main.tag(), sub.form(), form(far)));
    features.add(Hash.of(79, kind, main.form(), sub.form(), tag(far)));
    features.add(
        Hash.of(80, pair, form(near), tag(main.outer(1 - side, 0)), tag(sub.outer(1 - side, 1))));
    int size = Buckets.logarithmic(sub.edge(Treelet.RIGHT) - sub.edge(Treelet.LEFT));
    features.add(
        Hash.of(
            88,
            pair,
            size,
            Buckets.logarithmic(main.edge(Treelet.RIGHT) - main.edge(Treelet.LEFT))));
    features.add(
        Hash.of(89, kind, sub.tag(), sub.frame(side), words.tag(sub.edge(side) + 2 * side - 1)));
    features.add(Hash.of(81, pair, words.tag(sub.edge(1 - side)), words.tag(main.edge(side))));
  }

  /**
   * The full check: the trees along the two edges that meet are hidden by the move, and so
   * complete.
   */
  private void addFullChecks() {
    for (Treelet parent = main; parent.outer(side, 0) != null; ) {
      Treelet hidden = addFullCheck(parent, side);
      features.add(Hash.of(82, pair, hidden.tag()));
      features.add(Hash.of(83, kind, hidden.form(), sub.form()));
      features.add(Hash.of(84, kind, hidden.tag(), sub.form(), main.tag()));
      parent = hidden;
    }
    for (Treelet parent = sub; parent.outer(1 - side, 0) != null; ) {
      parent = addFullCheck(parent, 1 - side);
    }
  }

  private Treelet addFullCheck(Treelet parent, int edge) {
    Treelet hidden = Objects.requireNonNull(parent.outer(edge, 0)).tree();
    int full =
        Hash.of(
            hidden.tag(),
            hidden.anchor().template(),
            hidden.frame(Treelet.LEFT),
            hidden.frame(Treelet.RIGHT));
    features.add(Hash.of(85, full, parent.tag()));
    features.add(Hash.of(86, hidden.form(), hidden.frame(edge), edge));
    features.add(
        Hash.of(87, hidden.tag(), hidden.anchor().template(), tag(hidden.outer(edge, 0)), edge));
    return hidden;
  }
}

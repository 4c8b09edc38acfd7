package org.spinney.spinal;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import it.unimi.dsi.fastutil.objects.ObjectHeapPriorityQueue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spinney.learn.Features;
import org.spinney.learn.SharedParts;
import org.spinney.syntax.Candidate;

/**
 * The operations of the bidirectional parser, under one beam for the whole sentence (Ma et al.
 * 2013). Hypotheses may then differ in which gap they close, a choice that {@link
 * BidirectionalSearch} makes greedily.
 */
final class EasyFirstSearch {
  private final List<List<Anchor>> anchors;
  private final Scorer scorer;
  private final int width;
  private final int level;

  /** The ways to close a gap, by the fragments that their scores depend on. */
  private final Long2ObjectMap<List<Closing>> known = new Long2ObjectOpenHashMap<>();

  private @Nullable Teacher teacher;

  /**
   * A move at a gap.
   *
   * @param tags what the move settles of words that have several tags
   * @param context the features that go beyond the two treelets
   */
  private record Closing(Move move, List<Anchor> tags, Consumer<Features> context, double score) {}

  private record Action(Hypothesis base, int left, Closing closing, double total, boolean right) {}

  /** Features reach {@code level} fragments beyond those that join. */
  EasyFirstSearch(List<List<Anchor>> anchors, Scorer scorer, int width, int level) {
    this.anchors = anchors;
    this.scorer = scorer;
    this.width = width;
    this.level = level;
  }

  /** Returns the analyses of the sentence, best first. */
  List<Candidate<Linkage>> parse() {
    List<Hypothesis> beam = start();
    for (List<Hypothesis> next = advance(beam, false);
        !next.isEmpty();
        next = advance(beam, false)) {
      beam = next;
    }
    return beam.stream()
        .map(whole -> new Candidate<>(Treelet.linkage(whole.fragments()), whole.score()))
        .toList();
  }

  /** Updates where the best hypothesis is furthest ahead of the right one (Huang et al. 2012). */
  void learn(Teacher from) {
    teacher = from;
    List<Hypothesis> beam = start();
    List<Hypothesis> right = beam;
    List<Hypothesis> worst = List.of();
    double violation = 0;
    while (true) {
      beam = advance(beam, false);
      right =
          Stream.concat(advance(right, true).stream(), beam.stream().filter(Hypothesis::right))
              .max(Comparator.comparingDouble(Hypothesis::score))
              .stream()
              .toList();
      if (right.isEmpty() || beam.isEmpty()) {
        break;
      }
      double lead = beam.get(0).score() - right.get(0).score();
      if (!beam.get(0).right() && lead >= violation) {
        violation = lead;
        worst = List.of(right.get(0), beam.get(0));
      }
    }
    if (!worst.isEmpty()) {
      from.correct(worst.get(0).traces(), worst.get(1).traces());
    }
    from.finish();
  }

  /** Each word is a fragment, and has its given tag until it joins another. */
  private List<Hypothesis> start() {
    return List.of(
        new Hypothesis(
            anchors.stream().map(tags -> new Treelet(tags.get(0))).toList(), List.of(), 0, true));
  }

  /** Closes one more gap, and keeps one way to each of the best results. */
  private List<Hypothesis> advance(List<Hypothesis> beam, boolean onlyRight) {
    List<Action> actions = new ArrayList<>();
    beam.forEach(base -> addActions(base, actions));
    Action[] all =
        actions.stream().filter(action -> action.right() || !onlyRight).toArray(Action[]::new);
    ObjectHeapPriorityQueue<Action> queue =
        new ObjectHeapPriorityQueue<>(all, (a, b) -> Double.compare(b.total(), a.total()));
    List<Hypothesis> next = new ArrayList<>();
    LongSet seen = new LongOpenHashSet();
    while (next.size() < (onlyRight ? 1 : width) && !queue.isEmpty()) {
      Hypothesis result = apply(queue.dequeue());
      if (seen.add(signature(result, 0, result.fragments().size() - 1))) {
        next.add(result);
      }
    }
    return next;
  }

  private void addActions(Hypothesis base, List<Action> actions) {
    for (int left = 0; left + 1 < base.fragments().size(); left++) {
      int at = left;
      for (Closing closing :
          known.computeIfAbsent(
              signature(base, left - level, left + 1 + level), unused -> closings(base, at))) {
        boolean right = base.right() && isRight(closing);
        double bonus = teacher != null && base.right() && !right ? teacher.margin() : 0;
        actions.add(new Action(base, left, closing, base.score() + closing.score() + bonus, right));
      }
    }
  }

  private static long signature(Hypothesis base, int first, int last) {
    long signature = 0;
    for (int i = first; i <= last; i++) {
      Treelet fragment = base.fragment(i);
      signature = SharedParts.key(signature, 1) + (fragment == null ? 0 : fragment.signature());
    }
    return signature;
  }

  private boolean isRight(Closing closing) {
    if (teacher == null || !closing.move().agreesWith(teacher.gold())) {
      return false;
    }
    Linkage gold = teacher.gold();
    return closing.tags().stream()
        .allMatch(tag -> Objects.equals(tag.word().xpos(), gold.link(tag.index()).word().xpos()));
  }

  private List<Closing> closings(Hypothesis base, int gap) {
    List<Closing> closings = new ArrayList<>();
    for (Treelet left : variants(base.fragments().get(gap))) {
      for (Treelet right : variants(base.fragments().get(gap + 1))) {
        List<Anchor> tags =
            Stream.of(left, right).filter(this::isUndecided).map(Treelet::anchor).toList();
        for (Scorer.Scored scored : scorer.moves(left, right, move -> true)) {
          Consumer<Features> context = context(base, gap, scored.move(), tags);
          closings.add(
              new Closing(scored.move(), tags, context, scored.score() + scorer.score(context)));
        }
      }
    }
    return closings;
  }

  private boolean isUndecided(Treelet fragment) {
    return fragment.edge(Treelet.LEFT) == fragment.edge(Treelet.RIGHT)
        && anchors.get(fragment.index()).size() > 1;
  }

  private List<Treelet> variants(Treelet fragment) {
    return isUndecided(fragment)
        ? anchors.get(fragment.index()).stream().map(Treelet::new).toList()
        : List.of(fragment);
  }

  private Consumer<Features> context(Hypothesis base, int gap, Move move, List<Anchor> tags) {
    return features -> {
      tags.forEach(tag -> WordFeatures.addPrediction(scorer.words(), tag, features));
      if (level > 0) {
        MoveFeatures.addNeighbours(move, base.fragment(gap - 1), base.fragment(gap + 2), features);
      }
    };
  }

  private Hypothesis apply(Action action) {
    Move move = action.closing().move();
    List<Treelet> fragments = new ArrayList<>(action.base().fragments());
    fragments.remove(action.left());
    fragments.set(action.left(), move.result());
    Trace trace =
        new Trace(
            action
                .closing()
                .context()
                .andThen(features -> MoveFeatures.add(scorer.words(), move, features)),
            action.base().traces());
    return new Hypothesis(fragments, List.of(trace), action.total(), action.right());
  }
}

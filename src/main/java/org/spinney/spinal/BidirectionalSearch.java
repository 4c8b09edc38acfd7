package org.spinney.spinal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spinney.learn.Features;
import org.spinney.syntax.Candidate;

/**
 * Incremental construction in any order (algorithms 4 and 5). Fragments whose scores depend on each
 * other form a chain, which has a beam of its own. The queue holds, for each gap between two
 * fragments, the operations that would close it, and the gap with the best operation is closed
 * next.
 */
final class BidirectionalSearch {
  /** After so many updates at one step, training makes the right move and goes on. */
  private static final int MAX_RETRIES = 2;

  /** So many times the beam's width of the neighbouring chains' combinations are tried. */
  private static final int SPREAD = 2;

  private final Scorer scorer;
  private final int width;
  private final int level;
  private final @Nullable Teacher teacher;
  private final List<List<Hypothesis>> chains = new ArrayList<>();

  /** By the last word before the gap. */
  private final Map<Integer, Gap> queue = new HashMap<>();

  /**
   * One way to close a gap, whose left fragment has an index in the hypothesis that it builds on.
   */
  private record Action(Hypothesis base, int left, Move move, double score, boolean right) {
    double total() {
      return base.score() + score;
    }
  }

  /** The chains that the operations at a gap depend on, and those operations, best first. */
  private record Gap(List<List<Hypothesis>> chains, List<Action> actions) {}

  /**
   * Starts with each word as a chain. Features reach {@code level} fragments beyond those that
   * join.
   */
  BidirectionalSearch(
      List<List<Anchor>> hypotheses,
      Scorer scorer,
      int width,
      int level,
      @Nullable Teacher teacher) {
    this.scorer = scorer;
    this.width = width;
    this.level = level;
    this.teacher = teacher;
    hypotheses.forEach(
        anchors ->
            chains.add(anchors.stream().map(anchor -> start(anchor, anchors.size() > 1)).toList()));
  }

  private Hypothesis start(Anchor anchor, boolean hasRivals) {
    Consumer<Features> action =
        hasRivals
            ? features -> WordFeatures.addPrediction(scorer.words(), anchor, features)
            : unused -> {};
    boolean right =
        teacher != null
            && Objects.equals(
                teacher.gold().link(anchor.index()).word().xpos(), anchor.word().xpos());
    return new Hypothesis(
        List.of(new Treelet(anchor)),
        List.of(new Trace(action, List.of())),
        scorer.score(action),
        right);
  }

  /** Returns the analyses of the sentence, best first. */
  List<Candidate<Linkage>> parse() {
    for (Gap gap = best(gaps()); gap != null; gap = best(gaps())) {
      close(gap);
    }
    return Hypothesis.product(chains, width).stream()
        .map(whole -> new Candidate<>(Treelet.linkage(whole.fragments()), whole.score()))
        .toList();
  }

  /**
   * Where the best operation is wrong, promotes the right one at the same gap, or else the best
   * right one anywhere.
   */
  void learn() {
    Teacher from = Objects.requireNonNull(teacher);
    int retries = 0;
    for (List<Gap> gaps = gaps(); !gaps.isEmpty(); gaps = gaps()) {
      Gap chosen = Objects.requireNonNull(best(gaps));
      Gap wanted =
          rightAction(chosen) != null
              ? chosen
              : gaps.stream()
                  .filter(gap -> rightAction(gap) != null)
                  .max(
                      Comparator.comparingDouble(
                          gap -> Objects.requireNonNull(rightAction(gap)).score()))
                  .orElse(null);
      if (wanted == null) {
        break;
      }
      if (chosen.actions().get(0).right() || retries == MAX_RETRIES) {
        close(wanted);
        retries = 0;
      } else {
        from.correct(
            history(wanted, Objects.requireNonNull(rightAction(wanted))),
            history(chosen, chosen.actions().get(0)));
        scorer.forget();

        queue.clear();
        retries++;
      }
    }
    from.finish();
  }

  private static @Nullable Action rightAction(Gap gap) {
    return gap.actions().stream().filter(Action::right).findFirst().orElse(null);
  }

  /**
   * Returns the steps of an action's hypothesis, and those of the right hypotheses of all other
   * chains.
   */
  private List<Trace> history(Gap gap, Action action) {
    List<Trace> traces = new ArrayList<>(List.of(trace(action)));
    for (List<Hypothesis> chain : chains) {
      if (gap.chains().stream().noneMatch(own -> isSame(own, chain))) {
        chain.stream()
            .filter(Hypothesis::right)
            .limit(1)
            .forEach(right -> traces.addAll(right.traces()));
      }
    }
    return traces;
  }

  @SuppressWarnings(
      "ReferenceEquality") // A chain is replaced whenever it changes, and comparing hypotheses is
  // slow.
  private static boolean isSame(List<Hypothesis> chain, List<Hypothesis> other) {
    return chain == other;
  }

  private static @Nullable Gap best(List<Gap> gaps) {
    return gaps.stream()
        .max(Comparator.comparingDouble(gap -> gap.actions().get(0).score()))
        .orElse(null);
  }

  /** Returns the gaps that can be closed. One whose chains have changed is worked out again. */
  private List<Gap> gaps() {
    IntList owners = new IntArrayList();
    List<Treelet> fragments = new ArrayList<>();
    for (int chain = 0; chain < chains.size(); chain++) {
      fragments.addAll(chains.get(chain).get(0).fragments());
      owners.addAll(Collections.nCopies(fragments.size() - owners.size(), chain));
    }
    List<Gap> gaps = new ArrayList<>();
    for (int left = 0; left + 1 < fragments.size(); left++) {
      int first = owners.getInt(Math.max(0, left - level));
      List<List<Hypothesis>> involved =
          chains.subList(
              first, owners.getInt(Math.min(fragments.size() - 1, left + 1 + level)) + 1);
      int key = fragments.get(left).edge(Treelet.RIGHT);
      Gap gap = queue.get(key);
      if (gap == null || !areSame(gap.chains(), involved)) {
        gap = new Gap(List.copyOf(involved), actions(involved, left - owners.indexOf(first)));
        queue.put(key, gap);
      }
      if (!gap.actions().isEmpty()) {
        gaps.add(gap);
      }
    }
    return gaps;
  }

  private static boolean areSame(List<List<Hypothesis>> some, List<List<Hypothesis>> others) {
    return some.size() == others.size()
        && IntStream.range(0, some.size()).allMatch(i -> isSame(some.get(i), others.get(i)));
  }

  private List<Action> actions(List<List<Hypothesis>> involved, int left) {
    List<Action> actions = new ArrayList<>();
    for (Hypothesis base : Hypothesis.product(involved, SPREAD * width)) {
      for (Scorer.Scored scored :
          scorer.moves(base.fragments().get(left), base.fragments().get(left + 1), move -> true)) {
        boolean right = teacher != null && base.right() && scored.move().agreesWith(teacher.gold());
        double bonus = teacher == null || right ? 0 : teacher.margin();
        actions.add(
            new Action(
                base,
                left,
                scored.move(),
                scored.score() + scorer.score(context(base, left, scored.move())) + bonus,
                right));
      }
    }
    return Hypothesis.best(actions, width, Action::total, Action::right);
  }

  private Consumer<Features> context(Hypothesis base, int left, Move move) {
    return features -> {
      if (level > 0) {
        MoveFeatures.addNeighbours(
            move, base.fragment(left - 1), base.fragment(left + 2), features);
      }
    };
  }

  private Trace trace(Action action) {
    return new Trace(
        context(action.base(), action.left(), action.move())
            .andThen(features -> MoveFeatures.add(scorer.words(), action.move(), features)),
        action.base().traces());
  }

  /**
   * Replaces a gap's chains by one, whose hypotheses are the results of the gap's best operations.
   */
  private void close(Gap gap) {
    List<Hypothesis> results = new ArrayList<>();
    for (Action action : gap.actions()) {
      List<Treelet> fragments = new ArrayList<>(action.base().fragments());
      fragments.remove(action.left());
      fragments.set(action.left(), action.move().result());
      double bonus = teacher == null || action.right() ? 0 : teacher.margin();
      results.add(
          new Hypothesis(
              fragments, List.of(trace(action)), action.total() - bonus, action.right()));
    }
    int first =
        IntStream.range(0, chains.size())
            .filter(i -> isSame(chains.get(i), gap.chains().get(0)))
            .findFirst()
            .orElseThrow();
    chains.subList(first + 1, first + gap.chains().size()).clear();
    chains.set(first, results);
  }
}

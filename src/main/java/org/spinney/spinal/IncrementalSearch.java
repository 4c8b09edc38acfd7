package org.spinney.spinal;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spinney.learn.Features;
import org.spinney.learn.SharedParts;
import org.spinney.syntax.Candidate;
import org.spinney.syntax.Derivation;
import org.spinney.syntax.Sentence;

/**
 * Left-to-right beam search over stacks of treelets (algorithm 3). Each word's spine is predicted,
 * and then the top two treelets join any number of times.
 */
final class IncrementalSearch {
  /** How many derivations with the same dependencies one place in the beam holds. */
  private static final int VARIANTS = 3;

  /** Within one word, so many times the beam's width are followed. */
  private static final int SPREAD = 3;

  private static final Comparator<State> BEST_FIRST =
      (a, b) -> Double.compare(b.score(), a.score());

  private final Sentence sentence;
  private final SpinalLexicon lexicon;
  private final Scorer scorer;
  private final boolean eager;
  private final int width;
  private final boolean combine;
  private @Nullable Teacher teacher;

  private record Stack(Treelet top, @Nullable Stack below, long dependencies, long signature) {
    static Stack push(Treelet top, @Nullable Stack below) {
      return new Stack(
          top,
          below,
          SharedParts.key(below == null ? 0 : below.dependencies, 1) + top.dependencies(),
          SharedParts.key(below == null ? 0 : below.signature, 1) + top.signature());
    }

    @Nullable Treelet peek(int depth) {
      return depth == 0 ? top : below == null ? null : below.peek(depth - 1);
    }

    List<Treelet> treelets() {
      return Stream.iterate(this, Objects::nonNull, Stack::below).map(Stack::top).toList();
    }
  }

  /** A hypothesis. Its stack is built only if it survives, and is null before the first word. */
  private record State(Supplier<Stack> stack, Trace trace, double score, boolean right) {}

  IncrementalSearch(
      Sentence sentence,
      SpinalLexicon lexicon,
      Scorer scorer,
      Strategy strategy,
      SpinalOptions options) {
    this.sentence = sentence;
    this.lexicon = lexicon;
    this.scorer = scorer;
    eager = strategy == Strategy.EAGER;
    width = options.beam(strategy);
    combine = options.combineParses();
  }

  /**
   * In the Eager model every move involves the current word, since any other pair has had its
   * chance.
   */
  static boolean isEager(Move move, int current) {
    return move.main().index() == current || move.sub().index() == current;
  }

  /** Returns the analyses of the sentence, best first. */
  List<Candidate<Linkage>> parse() {
    List<State> beam = List.of();
    for (int word = 0; word < sentence.size(); word++) {
      beam = advance(beam, word, false);
    }
    Set<Long> seen = new HashSet<>();
    return beam.stream()
        .filter(state -> !combine || seen.add(state.stack().get().dependencies()))
        .map(
            state ->
                new Candidate<>(Treelet.linkage(state.stack().get().treelets()), state.score()))
        .toList();
  }

  /**
   * Updates as soon as the beam loses the right derivation (Collins and Roark 2004), and goes on
   * from that.
   */
  void learn(Teacher from) {
    teacher = from;
    List<State> beam = List.of();
    for (int word = 0; word < sentence.size(); word++) {
      List<State> before = beam.stream().filter(State::right).toList();
      beam = advance(beam, word, false);
      if (word == sentence.size() - 1
          ? !beam.get(0).right()
          : beam.stream().noneMatch(State::right)) {
        List<State> right = advance(before, word, true);
        if (right.isEmpty()) {
          break;
        }
        from.correct(List.of(right.get(0).trace()), List.of(beam.get(0).trace()));
        scorer.forget();
        beam = right.subList(0, 1);
      }
    }
    from.finish();
  }

  private List<State> advance(List<State> beam, int word, boolean onlyRight) {
    List<State> finished = new ArrayList<>();
    for (List<State> open = best(predict(beam, word), onlyRight); !open.isEmpty(); ) {
      List<State> joined = new ArrayList<>();
      for (State state : open) {
        finished.add(shift(state, word));
        addJoins(state, word, joined);
      }
      open = best(joined, onlyRight);
    }
    finished.removeIf(state -> onlyRight && !state.right());
    if (word == sentence.size() - 1
        && !onlyRight
        && finished.stream().anyMatch(IncrementalSearch::isWhole)) {
      finished.removeIf(state -> !isWhole(state));
    }
    return prune(finished);
  }

  private static boolean isWhole(State state) {
    return state.stack().get().below() == null;
  }

  private List<State> predict(List<State> beam, int index) {
    List<Anchor> anchors = lexicon.withSpines(index, sentence.words().get(index));
    Anchor wanted = teacher == null ? null : teacher.anchor(index, sentence.words().get(index));
    List<State> predicted = new ArrayList<>();
    for (Anchor anchor :
        Stream.concat(anchors.stream(), Stream.ofNullable(wanted)).distinct().toList()) {
      Treelet tree = new Treelet(anchor);
      Consumer<Features> own =
          features -> WordFeatures.addPrediction(scorer.words(), anchor, features);
      double score = scorer.score(own);
      if (index == 0) {
        predicted.add(
            after(
                new State(
                    () -> Stack.push(tree, null), new Trace(unused -> {}, List.of()), 0, true),
                () -> Stack.push(tree, null),
                own,
                score,
                anchor.equals(wanted)));
      }
      for (State state : beam) {
        Stack stack = state.stack().get();
        Consumer<Features> context =
            features -> WordFeatures.addLeftContext(anchor, stack.top(), features);
        predicted.add(
            after(
                state,
                () -> Stack.push(tree, stack),
                own.andThen(context),
                score + scorer.score(context),
                anchor.equals(wanted)));
      }
    }
    return predicted;
  }

  private void addJoins(State state, int word, List<State> joined) {
    Stack stack = state.stack().get();
    Stack below = stack.below();
    if (below == null) {
      return;
    }
    // At the last word even the Eager model may make up for a missed chance, rather than leave
    // several roots.
    boolean free = !eager || word == sentence.size() - 1;
    for (Scorer.Scored scored :
        scorer.moves(below.top(), stack.top(), move -> free || isEager(move, word))) {
      Move move = scored.move();
      Consumer<Features> context =
          features -> MoveFeatures.addPrevious(move, stack.peek(2), features);
      joined.add(
          after(
              state,
              () -> Stack.push(move.result(), below.below()),
              context.andThen(features -> MoveFeatures.add(scorer.words(), move, features)),
              scored.score() + scorer.score(context),
              teacher != null && move.agreesWith(teacher.gold())));
    }
  }

  private State shift(State state, int word) {
    Stack stack = state.stack().get();
    Consumer<Features> action =
        features ->
            WordFeatures.addShift(
                scorer.words(), stack.top(), stack.peek(1), stack.peek(2), features);
    return after(
        state,
        () -> stack,
        action,
        scorer.score(action),
        teacher != null && state.right() && mayWait(stack, word, teacher.gold()));
  }

  /**
   * Tells whether the right derivation is still within reach if the top two treelets stay apart for
   * now.
   */
  private boolean mayWait(Stack stack, int word, Linkage gold) {
    Treelet second = stack.peek(1);
    if (second == null) {
      return true;
    }
    int top = stack.top().index();
    int headOfTop = gold.link(top).head();
    int headOfSecond = gold.link(second.index()).head();
    boolean secondIsDue = headOfSecond >= stack.top().edge(Treelet.LEFT) && headOfSecond <= word;
    boolean due =
        secondIsDue
            || (headOfTop >= second.edge(Treelet.LEFT) && headOfTop <= second.edge(Treelet.RIGHT));
    if (!due || eager || word + 1 == gold.size()) {
      return !due;
    }
    // The two meet again if what comes next joins the top treelet, and nothing before it.
    int joins = gold.firstAncestorUpTo(word + 1, word);
    return joins >= stack.top().edge(Treelet.LEFT)
        || (secondIsDue
            && headOfTop > word
            && (joins == Derivation.NO_PARENT || joins == gold.firstAncestorUpTo(headOfTop, word)));
  }

  private State after(
      State state, Supplier<Stack> stack, Consumer<Features> action, double score, boolean agrees) {
    double bonus = teacher != null && state.right() && !agrees ? teacher.margin() : 0;
    return new State(
        stack,
        new Trace(action, List.of(state.trace())),
        state.score() + score + bonus,
        state.right() && agrees);
  }

  /** Returns the best few states, with their stacks built. */
  private List<State> best(List<State> states, boolean onlyRight) {
    states.removeIf(state -> onlyRight && !state.right());
    states.sort(BEST_FIRST);
    List<State> kept = new ArrayList<>();
    for (State state : states.subList(0, Math.min(states.size(), SPREAD * width))) {
      Stack stack = state.stack().get();
      kept.add(new State(() -> stack, state.trace(), state.score(), state.right()));
    }
    return kept;
  }

  /**
   * Keeps one way to each derivation, and with combined parses counts those with the same
   * dependencies as one (section 3.6.2).
   */
  private List<State> prune(List<State> states) {
    states.sort(BEST_FIRST);
    LongSet derivations = new LongOpenHashSet();
    Long2IntMap places = new Long2IntOpenHashMap();
    List<State> beam = new ArrayList<>();
    for (State state : states) {
      Stack stack = state.stack().get();
      long place = combine ? stack.dependencies() : stack.signature();
      int held = places.get(place);
      if ((held > 0 || places.size() < width)
          && held < VARIANTS
          && derivations.add(stack.signature())) {
        places.put(place, held + 1);
        beam.add(state);
      }
    }
    return beam;
  }
}

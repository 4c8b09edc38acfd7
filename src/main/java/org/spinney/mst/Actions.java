package org.spinney.mst;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spinney.graph.ArcHybrid;
import org.spinney.graph.ArcHybrid.Transition;
import org.spinney.learn.Classes;
import org.spinney.syntax.DependencyTree;

/** The numbered choices of a shift-reduce parser: to shift, or to attach with some relation. */
final class Actions {
  private final List<String> relations;
  private final Classes classes;

  Actions(List<String> relations) {
    this.relations = relations;
    classes =
        new Classes(
            IntStream.range(0, count())
                .mapToObj(action -> List.of(transition(action).name(), Integer.toString(action)))
                .toList());
  }

  List<String> relations() {
    return relations;
  }

  Classes classes() {
    return classes;
  }

  private int count() {
    return 1 + 2 * relations.size();
  }

  private static Transition transition(int action) {
    if (action == 0) {
      return Transition.SHIFT;
    }
    return action % 2 == 1 ? Transition.ATTACH_AHEAD : Transition.ATTACH_BACK;
  }

  private static int relation(int action) {
    return (action - 1) / 2;
  }

  /**
   * Takes the action that scores highest of those that are allowed and pass a test, as one must.
   */
  void takeBest(ArcHybrid state, double[] scores, IntPredicate test) {
    int best = -1;
    for (int action = 0; action < scores.length; action++) {
      if ((best < 0 || scores[action] > scores[best])
          && state.allows(transition(action))
          && test.test(action)) {
        best = action;
      }
    }
    state.apply(transition(best), relation(best));
  }

  /**
   * Returns 0 for the actions that lose the fewest labelled arcs of a tree, and 1 for the others.
   */
  double[] losses(ArcHybrid state, DependencyTree gold) {
    Map<Transition, Integer> costs = new EnumMap<>(Transition.class);
    Stream.of(Transition.values())
        .filter(state::allows)
        .forEach(next -> costs.put(next, state.cost(next, gold.heads())));
    int least = Collections.min(costs.values());
    int top = state.stack(0);
    int wanted =
        top == ArcHybrid.NONE ? -1 : relations.indexOf(DependencyTree.relation(gold.label(top)));
    double[] losses = new double[count()];
    for (int action = 0; action < losses.length; action++) {
      Transition next = transition(action);
      boolean right =
          costs.getOrDefault(next, Integer.MAX_VALUE) == least
              && (next == Transition.SHIFT
                  || state.head(next) != gold.head(top)
                  || wanted < 0
                  || relation(action) == wanted);
      losses[action] = right ? 0 : 1;
    }
    return losses;
  }
}

package org.spinney.mst;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.spinney.graph.ArcHybrid;
import org.spinney.graph.ArcHybrid.Transition;
import org.spinney.learn.Classes;
import org.spinney.learn.Scores;
import org.spinney.learn.Weights;
import org.spinney.mst.features.TransitionFeatures;
import org.spinney.syntax.Heads;

/**
 * The choices of a shift-reduce parser: a transition, and then the relation of any new arc. One
 * choice among all pairs would read ten times the weights.
 */
final class Actions {
  private static final List<Transition> ALL = List.of(Transition.values());

  /** The classes of the first choice. */
  static final Classes TRANSITIONS = classes(ALL.stream().map(Transition::name).toList());

  private final List<String> relations;
  private final Classes relationClasses;

  Actions(List<String> relations) {
    this.relations = relations;
    relationClasses = classes(relations);
  }

  private static Classes classes(List<String> names) {
    return new Classes(names.stream().map(List::of).toList());
  }

  List<String> relations() {
    return relations;
  }

  Classes relationClasses() {
    return relationClasses;
  }

  /** Returns the best transition of those that are allowed and pass a test, as one must. */
  static Transition best(ArcHybrid state, double[] scores, IntPredicate test) {
    int best = -1;
    for (int i = 0; i < scores.length; i++) {
      if ((best < 0 || scores[i] > scores[best]) && state.allows(ALL.get(i)) && test.test(i)) {
        best = i;
      }
    }
    return ALL.get(best);
  }

  /** Makes a transition, and gives any new arc the relation that scores highest. */
  void take(Transition next, ArcHybrid state, TransitionFeatures features, Weights weights) {
    state.apply(
        next,
        next == Transition.SHIFT
            ? 0
            : Scores.argMax(relationClasses.scores(features.describeArc(next), weights)));
  }

  /** Returns 0 for the transitions that lose the fewest arcs of a tree, and 1 for the others. */
  static double[] losses(ArcHybrid state, Heads gold) {
    double[] costs = new double[ALL.size()];
    Arrays.setAll(
        costs,
        i -> state.allows(ALL.get(i)) ? state.cost(ALL.get(i), gold) : Double.POSITIVE_INFINITY);
    double least = Arrays.stream(costs).min().orElseThrow();
    return Arrays.stream(costs).map(cost -> cost == least ? 0 : 1).toArray();
  }
}

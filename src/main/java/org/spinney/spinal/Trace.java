package org.spinney.spinal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.spinney.learn.Choice;
import org.spinney.learn.Features;

/**
 * How a hypothesis came about, from which its features can be made again for an update.
 *
 * @param action adds the features of the last step
 */
record Trace(Consumer<Features> action, List<Trace> earlier) {
  /** Returns the choice between a right and a wrong history, without the steps that they share. */
  static Choice contrast(List<Trace> right, List<Trace> wrong) {
    List<Trace> wanted = steps(right);
    List<Trace> unwanted = steps(wrong);
    Features features = new Features();
    addUnshared(wanted, unwanted, features);
    addUnshared(unwanted, wanted, features);
    return new Choice(features, 0);
  }

  private static List<Trace> steps(List<Trace> last) {
    List<Trace> steps = new ArrayList<>(last);
    for (int i = 0; i < steps.size(); i++) {
      steps.addAll(steps.get(i).earlier());
    }
    return steps;
  }

  private static void addUnshared(List<Trace> own, List<Trace> other, Features features) {
    Set<Trace> shared = Collections.newSetFromMap(new IdentityHashMap<>());
    shared.addAll(other);
    own.stream()
        .filter(step -> !shared.contains(step))
        .forEach(step -> step.action().accept(features));
    features.endPart();
  }
}

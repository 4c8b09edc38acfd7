package org.spinney.mst;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spinney.graph.ArcHybrid;
import org.spinney.graph.ArcHybrid.Transition;
import org.spinney.learn.QuantizedWeights;
import org.spinney.mst.features.ClusterViews;
import org.spinney.mst.features.HashedSentence;
import org.spinney.mst.features.TransitionFeatures;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelKind;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;
import org.spinney.syntax.Heads;

/**
 * A greedy shift-reduce parser, whose tree is a vote in an ensemble. It is worse than a graph-based
 * member, but errs in other places (McDonald and Nivre 2007). It is immutable and thread-safe.
 */
public final class Voter implements Storable {
  /** The kind of file that holds this model. */
  public static final ModelKind<Voter> KIND = new ModelKind<>("voter", 1, Voter.class, Voter::read);

  private final QuantizedWeights weights;
  private final QuantizedWeights relationWeights;
  private final Actions actions;
  private final Reading reading;

  /** From which end a voter reads a sentence, and with which clusters. */
  public record Reading(boolean forward, ClusterViews views) {
    private static final Pattern NAME = Pattern.compile("(.*)@(forward|backward)");

    /** Reads a name such as {@code hmm1@forward}, unless it is of another form. */
    public static Optional<Reading> parse(String name) {
      Matcher parts = NAME.matcher(name);
      return parts.matches()
          ? Optional.of(
              new Reading(parts.group(2).equals("forward"), ClusterViews.parse(parts.group(1))))
          : Optional.empty();
    }

    @Override
    public String toString() {
      return views + (forward ? "@forward" : "@backward");
    }
  }

  Voter(
      QuantizedWeights weights,
      QuantizedWeights relationWeights,
      Actions actions,
      Reading reading) {
    this.weights = weights;
    this.relationWeights = relationWeights;
    this.actions = actions;
    this.reading = reading;
  }

  QuantizedWeights weights() {
    return weights;
  }

  QuantizedWeights relationWeights() {
    return relationWeights;
  }

  List<String> relations() {
    return actions.relations();
  }

  Heads parse(HashedSentence hashed) {
    ArcHybrid state = new ArcHybrid(hashed.size(), reading.forward());
    TransitionFeatures features = new TransitionFeatures(hashed, reading.views(), state);
    while (!state.isFinal()) {
      Transition next =
          state.stack(0) == ArcHybrid.NONE
              ? Transition.SHIFT
              : Actions.best(
                  state, Actions.TRANSITIONS.scores(features.describe(), weights), unused -> true);
      actions.take(next, state, features, relationWeights);
    }
    return state.tree();
  }

  private static Voter read(ModelInput in) {
    return new Voter(
        QuantizedWeights.read(in),
        QuantizedWeights.read(in),
        new Actions(in.readStrings()),
        new Reading(in.readBoolean(), ClusterViews.read(in)));
  }

  /**
   * Writes the weights of transitions and of relations, the relations, whether it reads from the
   * left, and the views.
   */
  @Override
  public void write(ModelOutput out) {
    weights.write(out);
    relationWeights.write(out);
    out.writeStrings(actions.relations());
    out.writeBoolean(reading.forward());
    reading.views().write(out);
  }
}

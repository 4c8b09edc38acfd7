package org.spinney.enhance;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spinney.learn.Classes;
import org.spinney.learn.QuantizedWeights;
import org.spinney.learn.Scores;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;

/**
 * Accepts and labels proposed arcs. Its classes are no arc, an arc with its source's label, and an
 * arc with each of some other labels.
 */
final class ArcClassifier implements Judge, Storable {
  static final int NO_ARC = 0;
  static final int SAME_LABEL = 1;
  static final int FIRST_LABEL = 2;

  private final Scope scope;
  private final List<String> labels;
  private final Classes classes;
  private final QuantizedWeights weights;

  ArcClassifier(Scope scope, List<String> labels, QuantizedWeights weights) {
    this.scope = scope;
    this.labels = List.copyOf(labels);
    this.weights = weights;
    classes = classes(labels);
  }

  /** All the classes of arcs share what is learned of whether there is one. */
  static Classes classes(List<String> labels) {
    List<List<String>> attributes =
        new ArrayList<>(List.of(List.of("no arc"), List.of("an arc", "the same label")));
    labels.forEach(label -> attributes.add(List.of("an arc", label)));
    return new Classes(attributes);
  }

  @Override
  public boolean tries(Rule rule, String label) {
    return scope.tries(rule, label);
  }

  @Override
  public boolean mayRefer(BasicTree tree, int word) {
    return scope.mayRefer(tree, word);
  }

  @Override
  public @Nullable Link decide(Proposal proposal, Propagation graph) {
    double[] shares = Scores.softmax(classes.scores(ProposalFeatures.of(proposal, graph), weights));
    if (shares[NO_ARC] >= 0.5) {
      return null;
    }
    String same = proposal.source().label();
    int twin = labels.indexOf(same);
    shares[NO_ARC] = 0;
    shares[SAME_LABEL] += twin < 0 ? 0 : shares[FIRST_LABEL + twin];
    int best = Scores.argMax(shares);
    return proposal.accepted(
        best == SAME_LABEL ? same : labels.get(best - FIRST_LABEL), shares[best]);
  }

  static ArcClassifier read(ModelInput in) {
    return new ArcClassifier(Scope.read(in), in.readStrings(), QuantizedWeights.read(in));
  }

  @Override
  public void write(ModelOutput out) {
    scope.write(out);
    out.writeStrings(labels);
    weights.write(out);
  }
}

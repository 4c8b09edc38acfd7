package org.spinney.enhance;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spinney.learn.Alternatives;
import org.spinney.learn.Classes;
import org.spinney.learn.Features;
import org.spinney.learn.Learner;
import org.spinney.learn.MaxEnt;
import org.spinney.learn.QuantizedWeights;
import org.spinney.learn.Training;
import org.spinney.syntax.DependencyTree;

/**
 * Learns from a treebank's enhanced graphs which proposed arcs to accept, and how to spell labels.
 */
public final class EnhancerTrainer {
  private static final int BITS = 18;
  private static final int PASSES = 5;
  private static final double RATE = 0.04;

  /** A rule is tried on a label if at least this share of what it proposed there was right. */
  private static final double MIN_YIELD = 0.01;

  private EnhancerTrainer() {}

  /** A proposal's features, and its right label, which is null if it is no arc. */
  private record Decision(Features features, String sourceLabel, @Nullable String label) {}

  /** Trains a model. */
  public static EnhancerModel train(List<Enhanced> treebank, Training training) {
    LabelParts parts = LabelParts.of(treebank);
    Scope scope = scope(treebank, parts);
    List<Decision> decisions = new ArrayList<>();
    SpellerTrainer spelling = new SpellerTrainer(parts);
    for (Enhanced example : treebank) {
      Oracle.Listener listener =
          (proposal, graph, label) ->
              decisions.add(
                  new Decision(
                      ProposalFeatures.of(proposal, graph), proposal.source().label(), label));
      spelling.add(example, new Oracle(example, parts, scope, listener).grow());
    }
    return new EnhancerModel(
        parts.basic().stream().map(DependencyTree::relation).collect(Collectors.toSet()),
        classifier(scope, decisions, training),
        spelling.train(training));
  }

  private static Scope scope(List<Enhanced> treebank, LabelParts parts) {
    Int2IntOpenHashMap proposed = new Int2IntOpenHashMap();
    Int2IntOpenHashMap right = new Int2IntOpenHashMap();
    Set<String> pronouns = new HashSet<>();
    Oracle.Listener listener =
        (proposal, graph, label) -> {
          int context = proposal.rule().from(proposal.source().label());
          proposed.addTo(context, 1);
          right.addTo(context, label == null ? 0 : 1);
          if (label != null && proposal.rule() == Rule.REFERENCE) {
            pronouns.add(graph.tree().form(proposal.dependent()));
          }
        };
    treebank.forEach(example -> new Oracle(example, parts, null, listener).grow());
    IntSet contexts = new IntOpenHashSet(proposed.keySet());
    contexts.removeIf(context -> right.get(context) < MIN_YIELD * proposed.get(context));
    return new Scope(contexts, pronouns);
  }

  private static ArcClassifier classifier(
      Scope scope, List<Decision> decisions, Training training) {
    List<String> labels =
        decisions.stream()
            .flatMap(
                decision ->
                    Stream.ofNullable(decision.label())
                        .filter(label -> !label.equals(decision.sourceLabel())))
            .distinct()
            .sorted()
            .toList();
    Classes classes = ArcClassifier.classes(labels);
    List<Alternatives> examples =
        decisions.stream()
            .map(decision -> classes.example(decision.features(), losses(decision, labels)))
            .toList();
    return new ArcClassifier(scope, labels, learn("enhanced arcs", examples, training, RATE));
  }

  /** A label that is the source's own is right by either of its classes. */
  private static double[] losses(Decision decision, List<String> labels) {
    double[] losses = new double[ArcClassifier.FIRST_LABEL + labels.size()];
    losses[ArcClassifier.NO_ARC] = decision.label() == null ? 0 : 1;
    losses[ArcClassifier.SAME_LABEL] = decision.sourceLabel().equals(decision.label()) ? 0 : 1;
    for (int i = 0; i < labels.size(); i++) {
      losses[ArcClassifier.FIRST_LABEL + i] = labels.get(i).equals(decision.label()) ? 0 : 1;
    }
    return losses;
  }

  static QuantizedWeights learn(
      String task, List<Alternatives> examples, Training training, double rate) {
    Learner learner = new MaxEnt(BITS, rate, 0);
    training
        .silent()
        .run(task, PASSES, examples, (example, pass) -> learner.learn(example), () -> "");
    return learner.result().quantize();
  }
}

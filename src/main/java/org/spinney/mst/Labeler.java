package org.spinney.mst;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.spinney.decode.LabelChoices;
import org.spinney.decode.LabelSet;
import org.spinney.learn.Certainties;
import org.spinney.learn.Features;
import org.spinney.learn.QuantizedWeights;
import org.spinney.mst.features.LabelFeatures;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Storable;

/** The second stage, which labels the arcs of an unlabelled tree. */
record Labeler(LabelSet labels, Certainties sure, QuantizedWeights weights) implements Storable {

  /** Returns the labels that an arc may have. */
  LabelChoices choices(LabelFeatures arcs, int head, int dependent) {
    return new LabelChoices(
        labels.labels(head),
        () -> scores(head, arcs.of(head, dependent)),
        sureLabel(arcs, head, dependent));
  }

  private @Nullable String sureLabel(LabelFeatures arcs, int head, int dependent) {
    List<String> allowed = labels.labels(head);
    if (allowed.size() == 1) {
      return allowed.get(0);
    }
    int label = head == 0 ? Certainties.UNSURE : sure.of(arcs.context(head, dependent));
    return label == Certainties.UNSURE ? null : allowed.get(label);
  }

  /**
   * Returns what scores an arc's labels. One that it may not have scores as the worst that it may.
   */
  ToDoubleFunction<String> scorer(int head, Features arc) {
    double[] scores = scores(head, arc);
    double[] byLabel = new double[labels.all().size() + 1];
    Arrays.fill(byLabel, Arrays.stream(scores).min().orElse(0));
    for (int i = 0; i < scores.length; i++) {
      byLabel[labels.indexOf(labels.labels(head).get(i)) + 1] = scores[i];
    }
    return label -> byLabel[labels.indexOf(label) + 1];
  }

  private double[] scores(int head, Features arc) {
    return labels.classes(head).scores(arc, weights);
  }

  /**
   * Returns the sure labels that some further counts leave standing, as numbers among more labels.
   */
  Certainties confirmed(Certainties.Counter counts, LabelSet more) {
    int anyWord = 1;
    return counts.confirming(
        sure, label -> more.indexOf(anyWord, labels.labels(anyWord).get(label)));
  }

  static Labeler read(ModelInput in) {
    return new Labeler(
        LabelSet.read(in),
        in.version() < 2 ? Certainties.NONE : Certainties.read(in),
        QuantizedWeights.read(in));
  }

  @Override
  public void write(ModelOutput out) {
    labels.write(out);
    sure.write(out);
    weights.write(out);
  }
}

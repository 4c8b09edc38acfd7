package org.spinney.train;

import java.util.List;
import org.spinney.decode.Tuning;
import org.spinney.eval.Metric;
import org.spinney.eval.UdScores;
import org.spinney.format.ConllSentence;
import org.spinney.learn.Training;
import org.spinney.store.Provenance;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Derivation;
import org.spinney.syntax.Parsed;
import org.spinney.syntax.Sentence;

/** What the recipes of one run learn from. It holds data, and trains nothing. */
final class TrainingData {
  private final TrainingSources sources;
  private final Training training;
  private final Provenance provenance;
  private final List<Sentence> sentences;

  TrainingData(TrainingSources sources, Training training, Provenance provenance) {
    this.sources = sources;
    this.training = training;
    this.provenance = provenance;
    sentences = treebank().stream().map(ConllSentence::sentence).toList();
  }

  TrainingSources sources() {
    return sources;
  }

  Training training() {
    return training;
  }

  List<ConllSentence> treebank() {
    return sources.treebank().sentences();
  }

  /** Returns the treebank's words and tags. */
  List<Sentence> sentences() {
    return sentences;
  }

  /** Returns the dev sentences, of which there may be none. */
  List<ConllSentence> dev() {
    return sources.dev() == null ? List.of() : sources.dev().sentences();
  }

  List<ConstituentTree> devConstituents() {
    return sources.dev() == null ? List.of() : sources.dev().trees();
  }

  List<Derivation> devDerivations() {
    return sources.dev() == null ? List.of() : sources.dev().derivations();
  }

  /** Scores an analysis of the dev data, or returns nothing if there is none. */
  String devScore(List<ConllSentence> output, Metric... metrics) {
    return dev().isEmpty() ? "" : UdScores.of(dev(), output).summary(metrics);
  }

  /** Returns a model with the facts that all models of this run share. */
  <M> Trained<M> describe(M model) {
    return new Trained<>(model, provenance);
  }

  /** Does the same for a model that learns from silver trees, if there are any. */
  <M> Trained<M> describeUptrained(M model) {
    SilverTrees silver = sources.silver();
    return silver.trees().isEmpty()
        ? describe(model)
        : describe(model)
            .with("silver words, model-labelled", silver.words())
            .with("silver SHA-256", silver.digest());
  }

  /** Tells whether there is too little dev data to tune the settings of a base again. */
  boolean keepsTuning() {
    return !Tuning.isEnoughToRetune(parsed(dev()));
  }

  /** Returns the trees that are annotated throughout. */
  static List<Parsed<DependencyTree>> parsed(List<ConllSentence> treebank) {
    return treebank.stream()
        .filter(gold -> GuessedArcs.gaps(gold).isEmpty())
        .map(gold -> new Parsed<>(gold.sentence(), gold.tree()))
        .toList();
  }
}

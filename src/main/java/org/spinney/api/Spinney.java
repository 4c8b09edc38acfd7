package org.spinney.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.LoggerFactory;
import org.spinney.decode.ParseOptions;
import org.spinney.neural.NeuralModel;
import org.spinney.segment.SegmenterModel;
import org.spinney.store.ModelKind;
import org.spinney.store.Models;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.KBest;
import org.spinney.syntax.Parsed;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.SurfaceToken;
import org.spinney.syntax.Word;
import org.spinney.tag.ForeignTags;
import org.spinney.tag.TagScheme;
import org.spinney.tag.TaggerModel;

/**
 * A parser that gives the same trees as the pipeline of the same name. It is immutable and
 * thread-safe, and its models are loaded once for the JVM.
 */
public final class Spinney {
  private static final Models ENGLISH = new Models("en", null);

  private final SegmenterModel segmenter;
  private final Stages stages;
  private final TagScheme scheme;
  private final AtomicBoolean warned = new AtomicBoolean();

  private interface Loader {
    Stages load(Models models) throws IOException;
  }

  private Spinney(Models models, Loader loader) throws IOException {
    stages = loader.load(models);
    scheme = models.load(TaggerModel.KIND, ModelKind.DEFAULT_VARIANT).scheme();
    SegmenterModel linear = models.load(SegmenterModel.KIND, ModelKind.DEFAULT_VARIANT);
    segmenter =
        stages instanceof NeuralStages
            ? linear.settledBy(NeuralModel.load(models, ModelKind.DEFAULT_VARIANT).network())
            : linear;
  }

  private static Models in(Path folder) {
    return new Models(ENGLISH.language(), folder.toString());
  }

  /** Returns the most accurate linear parser for English. */
  public static Spinney accurate() throws IOException {
    return new Spinney(ENGLISH, LinearStages::accurate);
  }

  /**
   * Returns the parser whose models {@code spinney train --pipeline accurate} wrote to a folder.
   */
  public static Spinney accurate(Path models) throws IOException {
    return new Spinney(in(models), LinearStages::accurate);
  }

  /** Returns the fastest parser for English. */
  public static Spinney fast() throws IOException {
    return new Spinney(ENGLISH, LinearStages::fast);
  }

  /** Returns the parser whose models {@code spinney train --pipeline fast} wrote to a folder. */
  public static Spinney fast(Path models) throws IOException {
    return new Spinney(in(models), LinearStages::fast);
  }

  /** Returns the most accurate parser for English, or says which dependencies it needs. */
  public static Spinney neural() throws IOException {
    return new Spinney(ENGLISH, NeuralStages::dependencies);
  }

  /** Returns the parser whose models {@code spinney train --pipeline neural} wrote to a folder. */
  public static Spinney neural(Path models) throws IOException {
    return new Spinney(in(models), NeuralStages::dependencies);
  }

  /**
   * Returns the linear constituent parser for English. Its dependencies are by Collins's head
   * rules.
   */
  public static Spinney constituents() throws IOException {
    return new Spinney(ENGLISH, LinearStages::constituents);
  }

  /**
   * Returns the parser whose models {@code spinney train --pipeline constituents} wrote to a
   * folder.
   */
  public static Spinney constituents(Path models) throws IOException {
    return new Spinney(in(models), LinearStages::constituents);
  }

  /** Returns the neural constituent parser for English, which finds dependencies too. */
  public static Spinney neuralConstituents() throws IOException {
    return new Spinney(ENGLISH, NeuralStages::constituents);
  }

  /**
   * Returns the parser whose models {@code spinney train --pipeline neural-constituents} wrote to a
   * folder.
   */
  public static Spinney neuralConstituents(Path models) throws IOException {
    return new Spinney(in(models), NeuralStages::constituents);
  }

  /** Returns the sentences of a text, each with its tags and its best tree. */
  public List<Parsed<DependencyTree>> parse(String text) {
    return segmenter.segment(text).sentences().stream()
        .map(tokens -> stages.parse(words(tokens), ParseOptions.DEFAULT))
        .map(result -> new Parsed<>(result.sentence(), result.dependencies().best()))
        .toList();
  }

  /** Returns the same with offsets, confidences and any constituents. */
  public List<Analysis> analyze(String text) {
    List<Analysis> analyses = new ArrayList<>();
    for (List<SurfaceToken> tokens : segmenter.segment(text).sentences()) {
      Stages.Result result = stages.parse(words(tokens), ParseOptions.DEFAULT.withConfidence());
      analyses.add(new Analysis(text, analyses.size() + 1, tokens, result));
    }
    return List.copyOf(analyses);
  }

  private static Sentence words(List<SurfaceToken> tokens) {
    return new Sentence(
        tokens.stream().flatMap(token -> token.words().stream()).map(Word::of).toList());
  }

  /** Returns a sentence with the tags and lemmas that it lacked. */
  public Sentence tag(Sentence sentence) {
    ForeignTags foreign = foreignTags(sentence);
    return foreign.restore(sentence, stages.tag(foreign.hide(sentence)));
  }

  private ForeignTags foreignTags(Sentence sentence) {
    ForeignTags foreign = scheme.foreignTags(List.of(sentence));
    if (!foreign.columns().isEmpty() && !warned.getAndSet(true)) {
      LoggerFactory.getLogger(Spinney.class).warn(foreign.warning());
    }
    return foreign;
  }

  /**
   * Returns up to {@code k} trees of a sentence, best first. Tags that are missing, or of another
   * scheme than the model's, are predicted.
   *
   * <p>A higher score is better. For {@code accurate} and {@code constituents} it is log(1 − risk),
   * where the risk is the tree's expected loss, from 0 to 1. For the others it is the tree's log
   * probability plus a constant for the sentence.
   *
   * @throws IllegalArgumentException if {@code k} times the number of words is above a million
   */
  public KBest<DependencyTree> parse(Sentence sentence, int k) {
    return kBest(sentence, k).dependencies();
  }

  /**
   * Does the same for constituent trees. Those of {@code neuralConstituents} have their log
   * probabilities as scores.
   *
   * @throws UnsupportedOperationException if this parser finds dependencies alone
   */
  public KBest<ConstituentTree> parseConstituents(Sentence sentence, int k) {
    KBest<ConstituentTree> trees = kBest(sentence, k).constituents();
    if (trees == null) {
      throw new UnsupportedOperationException(
          "this parser finds no constituents; use constituents() or neuralConstituents()");
    }
    return trees;
  }

  private Stages.Result kBest(Sentence sentence, int k) {
    ParseOptions options = ParseOptions.DEFAULT.withK(k);
    KBest.requireSize(sentence.size() > options.maxSentenceLength() ? 1 : k, sentence.size());
    return stages.parse(foreignTags(sentence).hide(sentence), options);
  }
}

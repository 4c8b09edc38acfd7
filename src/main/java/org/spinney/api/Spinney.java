package org.spinney.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spinney.assembly.Assembly;
import org.spinney.assembly.Definition;
import org.spinney.assembly.Findings;
import org.spinney.assembly.Languages;
import org.spinney.mbr.Ranking;
import org.spinney.options.Setting;
import org.spinney.store.Catalogue;
import org.spinney.store.Models;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.DependencyGraph;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.KBest;
import org.spinney.syntax.Parsed;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.SurfaceToken;
import org.spinney.syntax.Word;

/**
 * A parser that gives the same trees as the pipeline of the same name. It is thread-safe, and its
 * models are loaded once for the JVM.
 *
 * <p>A neural parser holds native memory, which is freed when all the parsers and engines that use
 * its network have been closed. One that is never closed keeps that memory until the JVM ends.
 * Closing a linear parser does nothing.
 */
public final class Spinney implements AutoCloseable {
  private static final Findings.Request BEST = new Findings.Request(1, false);
  private static final Findings.Request BEST_WITH_CONFIDENCE = new Findings.Request(1, true);

  private final Assembly stages;

  private Spinney(Assembly stages) {
    this.stages = stages;
  }

  /**
   * Chooses the models and the parameters of a pipeline. Its setters return it, and it is for one
   * thread at a time.
   */
  public static final class Builder {
    private final String pipeline;
    private final List<Setting> settings = new ArrayList<>();
    private String language = Catalogue.DEFAULT_LANGUAGE;
    private @Nullable String location;
    private boolean enhanced;

    private Builder(String pipeline) {
      this.pipeline = pipeline;
    }

    /** Sets a folder that {@code spinney train} wrote, to use instead of the included models. */
    public Builder models(Path folder) {
      location = folder.toString();
      return this;
    }

    /** Sets the language of the models, which is English by default. */
    public Builder language(String code) {
      language = code;
      return this;
    }

    /**
     * Sets whether trees get their enhanced graphs, which the models of the language must have
     * learned.
     */
    public Builder enhanced(boolean wanted) {
      enhanced = wanted;
      return this;
    }

    /** Sets an engine's parameter, as in {@code MstParser.modelVariant=second-order}. */
    public Builder set(String setting) {
      settings.add(Setting.parse(setting));
      return this;
    }

    /**
     * Loads the models.
     *
     * @throws IllegalArgumentException if the pipeline or a setting is unknown or makes no sense
     */
    public Spinney load() throws IOException {
      Definition definition = Definition.included(pipeline);
      definition = enhanced ? definition.enhanced() : definition;
      for (Setting setting : settings) {
        definition = definition.with(setting);
      }
      Models models = new Models(language, location);
      if (settings.isEmpty()
          && !language.equals(Catalogue.DEFAULT_LANGUAGE)
          && models.catalogue().isByLanguage()) {
        Languages.requirePipeline(pipeline, models);
      }
      return new Spinney(Assembly.load(definition, models));
    }
  }

  /** Starts to choose any of the included pipelines, such as {@code reranked}. */
  public static Builder pipeline(String name) {
    return new Builder(name);
  }

  /** Returns the most accurate linear parser for English. */
  public static Spinney accurate() throws IOException {
    return pipeline("accurate").load();
  }

  /**
   * Returns the parser whose models {@code spinney train --pipeline accurate} wrote to a folder.
   */
  public static Spinney accurate(Path models) throws IOException {
    return pipeline("accurate").models(models).load();
  }

  /** Returns the fastest parser for English. */
  public static Spinney fast() throws IOException {
    return pipeline("fast").load();
  }

  /** Returns the parser whose models {@code spinney train --pipeline fast} wrote to a folder. */
  public static Spinney fast(Path models) throws IOException {
    return pipeline("fast").models(models).load();
  }

  /** Returns the most accurate parser for English, or says which dependencies it needs. */
  public static Spinney neural() throws IOException {
    return pipeline("neural").load();
  }

  /** Returns the parser whose models {@code spinney train --pipeline neural} wrote to a folder. */
  public static Spinney neural(Path models) throws IOException {
    return pipeline("neural").models(models).load();
  }

  /** Returns the small network for English, or says which dependencies it needs. */
  public static Spinney compact() throws IOException {
    return pipeline("compact").load();
  }

  /** Returns the parser whose models {@code spinney train --pipeline compact} wrote to a folder. */
  public static Spinney compact(Path models) throws IOException {
    return pipeline("compact").models(models).load();
  }

  /**
   * Returns the linear constituent parser for English. Its dependencies are by Collins's head
   * rules.
   */
  public static Spinney constituents() throws IOException {
    return pipeline("constituents").load();
  }

  /**
   * Returns the parser whose models {@code spinney train --pipeline constituents} wrote to a
   * folder.
   */
  public static Spinney constituents(Path models) throws IOException {
    return pipeline("constituents").models(models).load();
  }

  /** Returns the neural constituent parser for English, which finds dependencies too. */
  public static Spinney neuralConstituents() throws IOException {
    return pipeline("neural-constituents").load();
  }

  /**
   * Returns the parser whose models {@code spinney train --pipeline neural-constituents} wrote to a
   * folder.
   */
  public static Spinney neuralConstituents(Path models) throws IOException {
    return pipeline("neural-constituents").models(models).load();
  }

  /** Returns the sentences of a text, each with its tags and its best tree. */
  public List<Parsed<DependencyTree>> parse(String text) {
    return stages.segment(text).stream()
        .map(tokens -> stages.analyze(words(tokens), BEST))
        .map(
            found ->
                new Parsed<>(
                    new Sentence(found.sentence().words()),
                    found.requireDependencies().best().tree()))
        .toList();
  }

  /** Returns the same with offsets, confidences, and any constituents and enhanced graph. */
  public List<Analysis> analyze(String text) {
    List<Analysis> analyses = new ArrayList<>();
    for (List<SurfaceToken> tokens : stages.segment(text)) {
      Findings found = stages.analyze(words(tokens), BEST_WITH_CONFIDENCE);
      analyses.add(new Analysis(text, analyses.size() + 1, tokens, found));
    }
    return List.copyOf(analyses);
  }

  private static Sentence words(List<SurfaceToken> tokens) {
    return new Sentence(
        tokens.stream().flatMap(token -> token.words().stream()).map(Word::of).toList());
  }

  /** Returns a sentence with the tags and lemmas that it lacked. */
  public Sentence tag(Sentence sentence) {
    return stages.tag(sentence);
  }

  /**
   * Returns up to {@code k} trees of a sentence, best first. Tags that are missing, or of another
   * scheme than the model's, are predicted.
   *
   * <p>A higher score is better. For a pipeline with an MBR selector, such as {@code accurate}, it
   * is log(1 − risk), where the risk is the tree's expected loss, from 0 to 1. For the others it is
   * the parser's own score, which for {@code fast} and {@code neural} is the tree's log probability
   * plus a constant for the sentence.
   *
   * @throws IllegalArgumentException if {@code k} times the number of words is above a million
   */
  public KBest<DependencyTree> parse(Sentence sentence, int k) {
    Findings found = stages.analyze(sentence, new Findings.Request(k, false));
    return found.best(found.requireDependencies());
  }

  /**
   * Does the same for constituent trees. Those of {@code neuralConstituents} have their log
   * probabilities as scores.
   *
   * @throws UnsupportedOperationException if this parser finds dependencies alone
   */
  public KBest<ConstituentTree> parseConstituents(Sentence sentence, int k) {
    Findings found = stages.analyze(sentence, new Findings.Request(k, false));
    Ranking<ConstituentTree> trees = found.constituents();
    if (trees == null) {
      throw new UnsupportedOperationException(
          "this parser finds no constituents; use constituents() or neuralConstituents()");
    }
    return found.best(trees);
  }

  /**
   * Returns the enhanced graph of any tree of Universal Dependencies. The sentence should have its
   * lemmas, tags and features.
   *
   * @throws UnsupportedOperationException unless this parser was loaded with {@link
   *     Builder#enhanced}
   */
  public DependencyGraph enhance(Sentence sentence, DependencyTree tree) {
    return stages
        .enhance(sentence, tree)
        .orElseThrow(
            () ->
                new UnsupportedOperationException(
                    "this parser has no enhancer; load it with enhanced(true)"));
  }

  /** Gives up the network of a neural parser, which cannot be used afterwards. */
  @Override
  public void close() {
    stages.close();
  }
}

package org.spinney.assembly;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.spinney.decode.ParseOptions;
import org.spinney.decode.Verdict;
import org.spinney.format.Layout;
import org.spinney.options.UsageException;
import org.spinney.store.Models;
import org.spinney.syntax.Arc;
import org.spinney.syntax.DependencyGraph;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.SurfaceToken;
import org.spinney.tag.ForeignTags;
import org.spinney.tag.ScoredTags;
import org.spinney.tag.TagScheme;

/** The loaded stages of a pipeline, which run one after another without UIMA. It is thread-safe. */
public final class Assembly implements AutoCloseable {
  private final List<Stage> stages;
  private final SegmenterStage segmenter;
  private final Stage.Tagging tagger;
  private final @Nullable ForeignTags declared;
  private final Set<String> warnings = ConcurrentHashMap.newKeySet();

  private Assembly(List<Stage> stages, @Nullable ForeignTags declared) {
    this.stages = List.copyOf(stages);
    this.declared = declared;
    segmenter = first(stages, SegmenterStage.class);
    tagger = first(stages, Stage.Tagging.class);
    if (segmenter.layout() != Layout.TEXT) {
      throw new UsageException(
          "the plain API reads running text; for another layout, parse each Sentence, or use CorpusParser");
    }
  }

  private static <S> S first(List<Stage> stages, Class<S> type) {
    return stages.stream().filter(type::isInstance).map(type::cast).findFirst().orElseThrow();
  }

  /** Checks the parameters of all the engines, and then loads their models. */
  public static Assembly load(Definition pipeline, Models models) throws IOException {
    List<Settings> engines = pipeline.engines();
    List<? extends Setup<?>> setups =
        engines.stream().map(settings -> settings.engine().setUp(settings)).toList();
    ForeignTags declared =
        engines.stream()
            .flatMap(settings -> settings.foreignTags().stream())
            .findFirst()
            .orElse(null);
    List<Stage> stages = new ArrayList<>();
    try {
      for (int i = 0; i < engines.size(); i++) {
        stages.add(setups.get(i).load(engines.get(i).models(models)));
      }
      return new Assembly(stages, declared);
    } catch (IOException | RuntimeException e) {
      stages.forEach(Stage::close);
      throw e;
    }
  }

  /**
   * Returns the same stages, having decided from a whole document which of its tags are of another
   * scheme.
   */
  public Assembly forTagsOf(List<Sentence> document) {
    return new Assembly(stages, foreignTags(document));
  }

  /** Returns the tokens of each sentence of a text. */
  public List<List<SurfaceToken>> segment(String text) {
    segmenter.languageWarning(text).ifPresent(this::warnOnce);
    return segmenter.model().segment(text).sentences();
  }

  /**
   * Returns a sentence with the tags and lemmas that it lacked. Tags of another scheme stay as they
   * are.
   */
  public Sentence tag(Sentence sentence) {
    Sentence given = tagger.retag() ? sentence.untagged() : sentence;
    ForeignTags foreign = foreignTags(given);
    return foreign.restore(given, tagger.tag(foreign.hide(given)));
  }

  /** Returns a sentence in the models' own scheme, with how sure they are of each word's tags. */
  public ScoredTags tagWithConfidence(Sentence sentence) {
    return tagger.tagWithConfidence(foreignTags(sentence).hide(sentence));
  }

  /** Runs all the stages on a sentence. They do not see tags of another scheme. */
  public Findings analyze(Sentence sentence, Findings.Request request) {
    return run(stages, sentence, request);
  }

  private Findings run(List<Stage> some, Sentence sentence, Findings.Request request) {
    Sentence given = tagger.retag() ? sentence.untagged() : sentence;
    Findings findings = Findings.of(foreignTags(given).hide(given), request);
    for (Stage stage : some) {
      findings = stage.apply(findings);
    }
    return findings;
  }

  /**
   * Returns what the pipeline's dependency parser thinks of some arcs, unless the sentence is too
   * long to be parsed whole.
   */
  public Optional<List<Verdict>> judge(Sentence sentence, List<Arc> arcs) {
    Stage.Parsing parser = first(stages, Stage.Parsing.class);
    ParseOptions options = parser.list().options().withK(1);
    if (sentence.size() > options.maxSentenceLength()) {
      return Optional.empty();
    }
    Sentence prepared =
        run(stages.subList(0, stages.indexOf(parser)), sentence, new Findings.Request(1, false))
            .sentence();
    return Optional.of(Verdict.of(parser.score(prepared), arcs, options));
  }

  /** Returns the scheme of the tags that the pipeline gives. */
  public TagScheme scheme() {
    return tagger.scheme();
  }

  private ForeignTags foreignTags(Sentence sentence) {
    return foreignTags(List.of(sentence));
  }

  private ForeignTags foreignTags(List<Sentence> document) {
    if (declared != null) {
      return declared;
    }
    ForeignTags foreign = tagger.scheme().foreignTags(document);
    if (!foreign.columns().isEmpty()) {
      warnOnce(foreign.warning());
    }
    return foreign;
  }

  private void warnOnce(String warning) {
    if (warnings.add(warning)) {
      LoggerFactory.getLogger(Assembly.class).warn(warning);
    }
  }

  @Override
  public void close() {
    stages.forEach(Stage::close);
  }

  /** Returns the enhanced graph of anybody's tree, if the pipeline has an enhancer. */
  public Optional<DependencyGraph> enhance(Sentence sentence, DependencyTree tree) {
    return stages.stream()
        .filter(EnhancerStage.class::isInstance)
        .findFirst()
        .map(stage -> ((EnhancerStage) stage).model().enhance(sentence, tree));
  }
}

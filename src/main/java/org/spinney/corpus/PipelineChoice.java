package org.spinney.corpus;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spinney.format.Format;
import org.spinney.pipeline.ModelChoice;
import org.spinney.pipeline.Pipeline;
import org.spinney.pipeline.Pipelines;
import org.spinney.store.Catalogue;
import org.spinney.uima.ConstituentParser;
import org.spinney.uima.Enhancer;
import org.spinney.uima.MbrSelector;
import org.spinney.uima.MstParser;
import org.spinney.uima.NeuralParser;
import org.spinney.uima.PosTagger;
import org.spinney.uima.SpinalParser;

/**
 * A pipeline as a user names it, with the models and options to run it with.
 *
 * @param name an included pipeline or a descriptor; if null, the first that there are models for
 * @param models a folder of models, or null for the included ones
 * @param language a code, {@code auto}, or null for each document's own
 * @param foreignTags the value of that parameter for every engine, or null to leave it
 * @param settings values in the form {@code Component.parameter=VALUE}
 */
public record PipelineChoice(
    @Nullable String name,
    @Nullable Path models,
    @Nullable String language,
    boolean retag,
    @Nullable String foreignTags,
    boolean keepArcs,
    boolean enhanced,
    List<String> settings) {

  /**
   * Sets the pipeline up for a job, runs that, and returns the message of each input that failed.
   */
  public List<String> run(CorpusJob job, Surroundings surroundings) throws Exception {
    Pipelines pipelines = load(job);
    return job.run(
        pipelines, defaultFormat(pipelines.usual()), modelChoice().ofInputs(), surroundings);
  }

  Pipelines load(CorpusJob job) throws IOException {
    if (enhanced) {
      job.requireRoomForGraphs();
    }
    return modelChoice().loadAll(name, !settings.isEmpty(), pipeline -> configure(pipeline, job));
  }

  private ModelChoice modelChoice() {
    return new ModelChoice(
        new Catalogue(models == null ? null : models.toString()), language, enhanced);
  }

  static Format defaultFormat(Pipeline pipeline) {
    if (pipeline.has(Enhancer.class)) {
      return Format.CONLLU;
    } else if (pipeline.has(SpinalParser.class)) {
      return Format.SPINAL;
    }
    boolean spans =
        pipeline.having(NeuralParser.PARAM_WRITE_CONSTITUENT).stream()
            .anyMatch(parser -> parser.isSet(NeuralParser.PARAM_WRITE_CONSTITUENT));
    return spans || pipeline.has(ConstituentParser.class) ? Format.PTB : Format.CONLLU;
  }

  /**
   * A spinal parser has no marginals, and leaves confidence to an MBR selector. A page shows what
   * there is.
   */
  private static boolean needsMarginals(Pipeline pipeline, CorpusJob job) {
    if (job.confidence()) {
      return !(pipeline.has(SpinalParser.class) && pipeline.has(MbrSelector.class));
    }
    return job.isPage() && !pipeline.having(MstParser.PARAM_WRITE_CONFIDENCE).isEmpty();
  }

  private void configure(Pipeline pipeline, CorpusJob job) {
    if (retag) {
      pipeline.set("--retag", PosTagger.PARAM_RETAG, old -> true);
    }
    if (foreignTags != null) {
      pipeline.set(
          "--foreign-tags", PosTagger.PARAM_FOREIGN_TAGS, old -> String.valueOf(foreignTags));
    }
    if (keepArcs) {
      pipeline.set("--keep-arcs", MstParser.PARAM_KEEP_ARCS, old -> true);
    }
    if (needsMarginals(pipeline, job)) {
      pipeline.set("--confidence", MstParser.PARAM_WRITE_CONFIDENCE, old -> true);
    }
    if (job.trees() > 0 && !pipeline.having(MstParser.PARAM_K).isEmpty()) {
      // A parser that feeds a reranker must keep its longer list.
      pipeline.set(
          "--k",
          MstParser.PARAM_K,
          old -> Math.max(job.trees(), old instanceof Integer own ? own : 1));
    }
    pipeline.apply(settings);
  }
}

package org.spinney.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.spinney.mst.ParseOptions;
import org.spinney.uima.ModelAnnotator;
import org.spinney.uima.MstParser;
import org.spinney.uima.PosTagger;
import picocli.CommandLine.Option;

/** The options of {@code parse} that choose the pipeline and set its parameters. */
final class PipelineOptions {
  @Option(
      names = "--pipeline",
      paramLabel = "NAME|FILE.xml",
      description =
          "accurate, reranked, fast, or an engine descriptor. Default: the most accurate that there are models for.")
  private @Nullable String name;

  @Option(
      names = "--model",
      paramLabel = "DIR",
      description = "Models from 'spinney train'. Default: the included English ones.")
  private @Nullable Path models;

  @Option(names = "--retag", description = "Predict all tags, even those that the input has.")
  private boolean retag;

  @Option(
      names = "--keep-arcs",
      description = "Keep the input's arcs, and find the best trees that contain them.")
  private boolean keepArcs;

  @Option(
      names = "--k",
      paramLabel = "N",
      description = "Write up to N trees for each sentence, best first.")
  private @Nullable Integer k;

  @Option(names = "--confidence", description = "Add the probability of each word's head to MISC.")
  private boolean confidence;

  @Option(
      names = "--set",
      paramLabel = "Component.parameter=VALUE",
      description = "Set a parameter of an engine.")
  private List<String> settings = new ArrayList<>();

  /** Returns the chosen pipeline, with all options applied. */
  Pipeline load() throws IOException {
    if (k != null && (k < 1 || k > ParseOptions.MAX_K)) {
      throw new UsageException("--k must be from 1 to " + ParseOptions.MAX_K + ", not " + k);
    }
    Pipeline pipeline = name == null ? bestAvailable() : Pipeline.load(name);
    if (models != null) {
      set(pipeline, "--model", ModelAnnotator.PARAM_MODEL_LOCATION, models.toString());
    }
    enable(pipeline, retag, "--retag", PosTagger.PARAM_RETAG);
    enable(pipeline, keepArcs, "--keep-arcs", MstParser.PARAM_KEEP_ARCS);
    enable(pipeline, confidence, "--confidence", MstParser.PARAM_WRITE_CONFIDENCE);
    // A parser that feeds a reranker must keep its longer list.
    for (Component parser :
        k == null ? List.<Component>of() : required(pipeline, "--k", MstParser.PARAM_K)) {
      parser.put(
          MstParser.PARAM_K,
          Math.max(trees(), parser.get(MstParser.PARAM_K) instanceof Integer own ? own : 1));
    }
    settings.stream()
        .map(Setting::parse)
        .forEach(setting -> pipeline.named(setting.component()).apply(setting));
    return pipeline;
  }

  private Pipeline bestAvailable() throws IOException {
    Path folder = models;
    for (String candidate : folder == null ? List.<String>of() : Pipeline.NAMES) {
      Pipeline pipeline = Pipeline.load(candidate);
      if (TrainingPlan.modelFiles(pipeline).stream()
          .allMatch(file -> Files.exists(Objects.requireNonNull(folder).resolve(file)))) {
        return pipeline;
      }
    }
    return Pipeline.load(Pipeline.NAMES.get(0));
  }

  private static void enable(Pipeline pipeline, boolean wanted, String option, String parameter) {
    if (wanted) {
      set(pipeline, option, parameter, true);
    }
  }

  private static void set(Pipeline pipeline, String option, String parameter, Object value) {
    required(pipeline, option, parameter).forEach(component -> component.put(parameter, value));
  }

  private static List<Component> required(Pipeline pipeline, String option, String parameter) {
    List<Component> components = pipeline.having(parameter);
    if (components.isEmpty()) {
      throw new UsageException(
          option
              + " needs a Spinney engine with the parameter "
              + parameter
              + ", and the pipeline has none");
    }
    return components;
  }

  /** Returns the number of ranked trees to write, or 0 for the chosen tree alone. */
  int trees() {
    return k == null ? 0 : k;
  }

  boolean confidence() {
    return confidence;
  }
}

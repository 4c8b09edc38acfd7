package org.spinney.cli;

import java.io.IOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.spinney.cluster.BrownClusters;
import org.spinney.cluster.Clusterings;
import org.spinney.format.FormatException;
import org.spinney.pcfg.HeadRules;
import org.spinney.pipeline.Component;
import org.spinney.pipeline.Pipeline;
import org.spinney.pipeline.Setting;
import org.spinney.pipeline.UsageException;
import org.spinney.segment.SegmenterModel;
import org.spinney.store.ModelKind;
import org.spinney.tag.TaggerModel;
import org.spinney.uima.ClusterAnnotator;
import org.spinney.uima.ConstituentParser;
import org.spinney.uima.DependencyConverter;
import org.spinney.uima.EnsembleParser;
import org.spinney.uima.MbrSelector;
import org.spinney.uima.MstParser;
import org.spinney.uima.PosTagger;
import org.spinney.uima.Reranker;
import org.spinney.uima.Segmenter;
import org.spinney.uima.SpinalParser;

/** Works out from descriptors which models to train, and from what. */
final class TrainingPlan {
  private final Map<String, Recipe<?>> recipes = new LinkedHashMap<>();
  private final Recipe<SegmenterModel> segmenter =
      new Recipe<>(SegmenterModel.KIND, ModelKind.DEFAULT_VARIANT, TrainingData::trainSegmenter);
  private final Recipe<TaggerModel> tagger =
      new Recipe<>(TaggerModel.KIND, ModelKind.DEFAULT_VARIANT, TrainingData::trainTagger);
  private final ClusterRecipes clusters = new ClusterRecipes();
  private final DependencyRecipes dependencies = new DependencyRecipes(this::add, clusters);

  /** What follows the last parser that was met in the pipeline that is being read. */
  private @Nullable Stages<?> stages;

  private boolean needsConstituents;
  private boolean needsDerivations;

  private TrainingPlan() {}

  /** Plans the models of some pipelines, each once. */
  static TrainingPlan of(List<Pipeline> pipelines, List<String> settings) throws IOException {
    return of(pipelines, settings, headRules -> null);
  }

  /** Plans the models of pipelines that start from lists which are already there. */
  static TrainingPlan of(
      List<Pipeline> pipelines,
      List<String> settings,
      Function<HeadRules, @Nullable Stages<?>> start)
      throws IOException {
    List<Setting> parsed = settings.stream().map(Setting::parse).toList();
    requireKnownComponents(pipelines, parsed);
    TrainingPlan plan = new TrainingPlan();
    for (Pipeline pipeline : pipelines) {
      List<TrainingOptions> options =
          pipeline.components().stream()
              .map(component -> new TrainingOptions(component, parsed))
              .toList();
      HeadRules headRules = headRules(pipeline);
      plan.stages = start.apply(headRules);
      for (int i = 0; i < options.size(); i++) {
        plan.add(pipeline.components().get(i), options.get(i), headRules);
      }
    }
    if (plan.recipes.isEmpty()) {
      throw new UsageException("the pipeline has no engine that Spinney can train");
    }
    return plan;
  }

  private static void requireKnownComponents(List<Pipeline> pipelines, List<Setting> settings) {
    List<String> names =
        pipelines.stream()
            .flatMap(pipeline -> pipeline.components().stream())
            .map(Component::name)
            .distinct()
            .toList();
    for (Setting setting : settings) {
      if (!names.contains(setting.component())) {
        throw UsageException.unknown("the pipeline has no component", setting.component(), names);
      }
    }
  }

  /** Returns the names of the files that a pipeline's engines look for in a model folder. */
  static Set<String> modelFiles(Pipeline pipeline) throws IOException {
    return of(List.of(pipeline), List.of()).recipes.keySet();
  }

  /** Returns the head rules of a pipeline's converter, which its reranker's features use too. */
  private static HeadRules headRules(Pipeline pipeline) throws IOException {
    String parameter = DependencyConverter.PARAM_HEAD_RULES_LOCATION;
    return HeadRules.load(
        pipeline.having(parameter).stream()
            .findFirst()
            .map(converter -> (String) converter.get(parameter))
            .orElse(null));
  }

  /** Returns the recipes, in the order of the flow. */
  Collection<Recipe<?>> recipes() {
    return recipes.values();
  }

  Recipe<SegmenterModel> segmenter() {
    return segmenter;
  }

  Recipe<TaggerModel> tagger() {
    return tagger;
  }

  ClusterRecipes clusters() {
    return clusters;
  }

  /** Fails unless the planned models can learn from a treebank. */
  void requireSuitable(Treebank treebank) throws FormatException {
    if (needsConstituents && treebank.trees().isEmpty()) {
      throw new FormatException(
          treebank.file().toString(),
          "ConstituentParser learns from Penn trees, and this is a dependency treebank");
    }
    if (needsDerivations && treebank.derivations().isEmpty()) {
      throw new FormatException(
          treebank.file().toString(),
          "SpinalParser learns from an LTAG-spinal treebank, which 'spinney extract' makes from Penn trees");
    }
  }

  private void add(Component component, TrainingOptions options, HeadRules headRules) {
    try {
      String parserVariant = component.variant(MstParser.FIRST_ORDER);
      if (component.is(Segmenter.class)) {
        add(segmenter.as(component.variant(ModelKind.DEFAULT_VARIANT)));
      } else if (component.is(PosTagger.class)) {
        add(tagger.as(component.variant(ModelKind.DEFAULT_VARIANT)));
      } else if (component.is(ClusterAnnotator.class)) {
        Clusterings.names(component.variant(BrownClusters.METHOD))
            .forEach(name -> add(clusters.add(name)));
      } else if (component.is(MstParser.class)) {
        stages = dependencies.addMstParser(component, options);
      } else if (component.is(EnsembleParser.class)) {
        stages = dependencies.addEnsemble(component, options);
      } else if (component.is(ConstituentParser.class)) {
        ConstituentRecipes grammar = new ConstituentRecipes(component, options);
        add(grammar.recipe());
        needsConstituents = true;
        stages = grammar.stages(headRules);
      } else if (component.is(SpinalParser.class)) {
        SpinalRecipes parser = new SpinalRecipes(component, options);
        add(parser.recipe());
        needsDerivations = true;
        stages = parser.stages();
      } else if (component.is(Reranker.class)) {
        add(stages(component).reranker(parserVariant, options));
      } else if (component.is(MbrSelector.class) && !parserVariant.equals(MbrSelector.UNTUNED)) {
        add(stages(component).selector(parserVariant, component));
      }
    } catch (IllegalArgumentException e) {
      throw new UsageException(component.name() + ": " + e.getMessage());
    }
    options.rejectUnknown();
  }

  private void add(Recipe<?> recipe) {
    recipes.putIfAbsent(recipe.file(), recipe);
  }

  private Stages<?> stages(Component component) {
    if (stages == null) {
      throw new UsageException(
          component.name() + " learns from k-best lists, so a parser must come before it");
    }
    return stages;
  }
}

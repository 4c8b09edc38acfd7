package org.spinney.train;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.spinney.cluster.Clusterings;
import org.spinney.constraint.TreeConstraints;
import org.spinney.enhance.EnhancerModel;
import org.spinney.format.Constituency;
import org.spinney.format.FormatException;
import org.spinney.options.Setting;
import org.spinney.options.UsageException;
import org.spinney.pcfg.HeadRules;
import org.spinney.pipeline.Component;
import org.spinney.pipeline.Pipeline;
import org.spinney.store.Lineup;
import org.spinney.store.ModelKind;
import org.spinney.uima.ClusterAnnotator;
import org.spinney.uima.ConstituentParser;
import org.spinney.uima.DependencyConverter;
import org.spinney.uima.Enhancer;
import org.spinney.uima.EnsembleParser;
import org.spinney.uima.MbrSelector;
import org.spinney.uima.MstParser;
import org.spinney.uima.NeuralParser;
import org.spinney.uima.PosTagger;
import org.spinney.uima.Reranker;
import org.spinney.uima.Segmenter;
import org.spinney.uima.SpinalParser;
import org.spinney.uima.TagReviser;

/** Works out from descriptors which models to train, and from what. */
final class TrainingPlan {
  private final Recipes recipes = new Recipes();
  private final Preprocessing input;
  private final Recipe<TreeConstraints> constraints = ConstraintRecipe.create();
  private final MstRecipes parsers;

  /** The planned segmenters and taggers, which do not need each other. */
  private final Set<Recipe<?>> firstStages = new LinkedHashSet<>();

  /** What follows the last parser that was met in the pipeline that is being read. */
  private @Nullable RerankingRecipes<?> reranking;

  private boolean needsConstituents;
  private boolean needsDerivations;
  private boolean hasNetwork;
  private boolean needsSpans;
  private boolean needsGraphs;
  private boolean hasDependencyParser;

  private final Scope scope;

  /**
   * Whether the plan leaves out what a network can do without: word clusters, a tagger of full size
   * and a reviser.
   */
  private final boolean networkAlone;

  private TrainingPlan(Scope scope, boolean networkAlone) {
    this.scope = scope;
    this.networkAlone = networkAlone;
    input = new Preprocessing(networkAlone);
    parsers = new MstRecipes(recipes, input);
  }

  /** Plans the models of some pipelines, each once. */
  static TrainingPlan of(List<Pipeline> pipelines, List<String> settings, Scope scope)
      throws IOException {
    return of(pipelines, settings, scope, headRules -> null);
  }

  /** Plans the models of pipelines that start from lists which are already there. */
  static TrainingPlan of(
      List<Pipeline> pipelines,
      List<String> settings,
      Scope scope,
      Function<HeadRules, @Nullable RerankingRecipes<?>> start)
      throws IOException {
    List<Setting> parsed = settings.stream().map(Setting::parse).toList();
    requireKnownComponents(pipelines, parsed);
    List<List<TrainingOptions>> given =
        pipelines.stream().map(pipeline -> options(pipeline, parsed, scope)).toList();
    TrainingPlan plan =
        new TrainingPlan(
            scope, scope.lean() && pipelines.stream().allMatch(TrainingPlan::hasNetworkAlone));
    for (int index = 0; index < pipelines.size(); index++) {
      Pipeline pipeline = pipelines.get(index);
      List<TrainingOptions> options = given.get(index);
      HeadRules headRules = headRules(pipeline);
      plan.reranking = start.apply(headRules);
      for (int i = 0; i < options.size(); i++) {
        plan.add(pipeline.components().get(i), options.get(i), headRules);
      }
    }
    if (plan.recipes.all().isEmpty()) {
      throw new UsageException("the pipeline has no engine that Spinney can train");
    }
    plan.recipes.trainTogether(List.copyOf(plan.firstStages));
    return plan;
  }

  /**
   * Applies the settings to each engine of a pipeline, and returns what is left of them for its
   * recipe.
   */
  private static List<TrainingOptions> options(
      Pipeline pipeline, List<Setting> settings, Scope scope) {
    if (scope.lean()) {
      pipeline
          .having(NeuralParser.PARAM_ENSEMBLE)
          .forEach(parser -> parser.put(NeuralParser.PARAM_ENSEMBLE, false));
    }
    return pipeline.components().stream()
        .map(component -> new TrainingOptions(component, settings))
        .toList();
  }

  private static boolean hasNetworkAlone(Pipeline pipeline) {
    return pipeline.has(NeuralParser.class)
        && !pipeline.has(PosTagger.class)
        && pipeline.components().stream()
            .filter(Component::isDependencyParser)
            .allMatch(
                parser ->
                    parser.is(NeuralParser.class) && !parser.isSet(NeuralParser.PARAM_ENSEMBLE));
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

  /** Returns the head rules of a pipeline's converter, which its reranker's features use too. */
  private static HeadRules headRules(Pipeline pipeline) throws IOException {
    String parameter = DependencyConverter.PARAM_HEAD_RULES_LOCATION;
    return HeadRules.load(
        pipeline.having(parameter).stream()
            .findFirst()
            .map(converter -> (String) converter.get(parameter))
            .orElse(null));
  }

  /**
   * Trains all the models, and returns their recipes in the order of the flow. A dependency parser
   * gets an enhancer if the treebank has enhanced graphs, or the base has one.
   */
  List<Recipe<?>> train(TrainingData data) {
    if (hasDependencyParser
        && !needsGraphs
        && (EnhancerRecipe.hasGraphs(data.sources().treebank())
            || data.sources().base(EnhancerModel.KIND, ModelKind.DEFAULT_VARIANT) != null)) {
      recipes.add(EnhancerRecipe.create());
    }
    recipes.start(data);
    // Clusterings come next, since they can be learned side by side.
    input.clusters().models(data);
    recipes.train(data);
    return recipes.all();
  }

  boolean hasNetwork() {
    return hasNetwork;
  }

  /** Fails unless the planned models can learn from some sources, and use all of them. */
  void requireSuitable(TrainingSources sources) throws FormatException {
    if (sources.base() != null && (needsConstituents || needsDerivations)) {
      throw new UsageException(
          "only the dependency parsers and the networks can go on from a base");
    }
    requireSuitable(sources.treebank());
    sources.silver().requireSchemeOf(sources.treebank());
    if (sources.dev() != null) {
      requireSuitable(sources.dev());
    }
    if (needsGraphs && !EnhancerRecipe.hasGraphs(sources.treebank()) && sources.base() == null) {
      throw new FormatException(
          sources.treebank().name(), "Enhancer learns from the DEPS column, and this has none");
    }
    requireSuitableTrees(sources);
  }

  private void requireSuitableTrees(TrainingSources sources) throws FormatException {
    for (Treebank extra : Arrays.asList(sources.constituents(), sources.devConstituents())) {
      if (extra != null && !hasNetwork) {
        throw new UsageException(
            "only NeuralParser learns from a second treebank, and the pipeline has none");
      } else if (extra != null && extra.trees().isEmpty()) {
        throw new FormatException(
            extra.name(),
            "expected Penn trees, or CoNLL-U with the comment '" + Constituency.COMMENT + "'");
      }
    }

    if (needsSpans && sources.trees().isEmpty() && sources.base() == null) {
      throw new FormatException(
          sources.treebank().name(),
          "NeuralParser learns constituents from Penn trees, and this has none; see --train-trees");
    }
  }

  private void requireSuitable(Treebank treebank) throws FormatException {
    if (needsConstituents && treebank.trees().isEmpty()) {
      throw new FormatException(
          treebank.name(),
          "ConstituentParser learns from Penn trees, and this is a dependency treebank");
    }
    if (needsDerivations && treebank.derivations().isEmpty()) {
      throw new FormatException(
          treebank.name(),
          "SpinalParser learns from an LTAG-spinal treebank, which 'spinney extract' makes from Penn trees");
    }
  }

  private void add(Component component, TrainingOptions options, HeadRules headRules) {
    try {
      addPreprocessing(component);
      addParser(component, options, headRules);
      if (component.isDependencyParser()) {
        hasDependencyParser = true;
        recipes.add(constraints);
      } else if (component.is(Enhancer.class)) {
        needsGraphs = true;
        recipes.add(EnhancerRecipe.create().as(component.variant()));
      } else if (component.is(TagReviser.class) && !networkAlone) {
        recipes.add(ReviserRecipe.create(component.variant()));
      }
      addReranking(component, options);
    } catch (UsageException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw new UsageException(component.name() + ": " + e.getMessage());
    }
    options.rejectUnknown();
  }

  private void addPreprocessing(Component component) {
    if (component.is(Segmenter.class)) {
      firstStages.add(recipes.add(input.segmenter().as(component.variant())));
    } else if (component.is(PosTagger.class)) {
      firstStages.add(recipes.add(input.tagger().as(component.variant())));
    } else if (component.is(ClusterAnnotator.class)
        && !(networkAlone && component.isSet(ClusterAnnotator.PARAM_FIT_TO_MODELS))) {
      Clusterings.names(component.variant())
          .forEach(name -> recipes.add(input.clusters().add(name)));
    }
  }

  private void addParser(Component component, TrainingOptions options, HeadRules headRules) {
    if (component.is(MstParser.class)) {
      reranking = parsers.addMstParser(component, options);
    } else if (component.is(EnsembleParser.class)) {
      reranking =
          new EnsembleRecipes(
                  component,
                  component.variant().equals(EnsembleParser.UNTUNED)
                      ? Lineup.GRAPH_BASED
                      : Lineup.DEFAULT,
                  views -> MstRecipes.memberOptions(options, 2, views),
                  parsers,
                  recipes,
                  input)
              .addModel(options);
    } else if (component.is(NeuralParser.class)) {
      hasNetwork = true;
      needsSpans |= component.isSet(NeuralParser.PARAM_WRITE_CONSTITUENT);
      reranking =
          new NeuralRecipes(component, options, parsers, recipes, input, scope)
              .reranking(headRules);
    } else if (component.is(ConstituentParser.class)) {
      needsConstituents = true;
      reranking = new ConstituentRecipes(component, options, recipes, input).reranking(headRules);
    } else if (component.is(SpinalParser.class)) {
      needsDerivations = true;
      reranking = new SpinalRecipes(component, options, recipes, input).reranking();
    }
  }

  private void addReranking(Component component, TrainingOptions options) {
    if (component.is(Reranker.class)) {
      reranking(component).addReranker(component.variant(), options, recipes);
    } else if (component.is(MbrSelector.class)
        && !component.variant().equals(MbrSelector.UNTUNED)) {
      recipes.add(reranking(component).selector(component.variant(), component));
    }
  }

  private RerankingRecipes<?> reranking(Component component) {
    if (reranking == null) {
      throw new UsageException(
          component.name() + " learns from k-best lists, so a parser must come before it");
    }
    return reranking;
  }
}

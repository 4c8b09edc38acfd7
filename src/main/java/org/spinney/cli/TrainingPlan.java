package org.spinney.cli;

import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.spinney.eval.AttachmentLoss;
import org.spinney.format.FormatException;
import org.spinney.mbr.ConstituentDecoder;
import org.spinney.mbr.Decoder;
import org.spinney.mbr.DependencyDecoder;
import org.spinney.mst.ParseOptions;
import org.spinney.mst.ParserModel;
import org.spinney.mst.ParserTrainer;
import org.spinney.pcfg.ConstituentModel;
import org.spinney.pcfg.ConstituentTrainer;
import org.spinney.pcfg.HeadRules;
import org.spinney.segment.SegmenterModel;
import org.spinney.store.ModelKind;
import org.spinney.syntax.DependencyTree;
import org.spinney.tag.TaggerModel;
import org.spinney.uima.ConstituentParser;
import org.spinney.uima.DependencyConverter;
import org.spinney.uima.MbrSelector;
import org.spinney.uima.MstParser;
import org.spinney.uima.PosTagger;
import org.spinney.uima.Reranker;
import org.spinney.uima.Segmenter;

/** Works out from descriptors which models to train, and from what. */
final class TrainingPlan {
  private final Map<String, Recipe<?>> recipes = new LinkedHashMap<>();
  private final Map<String, Function<Component, Stages<?>>> parsers = new HashMap<>();

  /** What follows the last parser that was met in the pipeline that is being read. */
  private @Nullable Stages<?> stages;

  private boolean needsConstituents;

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

  /** Fails unless the planned models can learn from a treebank. */
  void requireSuitable(Treebank treebank) throws FormatException {
    if (needsConstituents && treebank.trees().isEmpty()) {
      throw new FormatException(
          treebank.file().toString(),
          "ConstituentParser learns from Penn trees, and this is a dependency treebank");
    }
  }

  private void add(Component component, TrainingOptions options, HeadRules headRules) {
    try {
      String parserVariant = component.variant(MstParser.FIRST_ORDER);
      if (component.is(Segmenter.class)) {
        add(
            new Recipe<>(
                SegmenterModel.KIND,
                component.variant(ModelKind.DEFAULT_VARIANT),
                TrainingData::segmenter));
      } else if (component.is(PosTagger.class)) {
        add(
            new Recipe<>(
                TaggerModel.KIND,
                component.variant(ModelKind.DEFAULT_VARIANT),
                TrainingData::tagger));
      } else if (component.is(MstParser.class)) {
        addMstParser(component, parserVariant, options);
      } else if (component.is(ConstituentParser.class)) {
        addConstituentParser(component, options, headRules);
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

  private void addMstParser(Component component, String variant, TrainingOptions given) {
    ParserTrainer.Options usual =
        ParserTrainer.Options.ofOrder(
            given.get("order", Setting::asInt, variant.equals(MstParser.SECOND_ORDER) ? 2 : 1));
    ParserTrainer.Options options =
        new ParserTrainer.Options(
            usual.order(),
            given.get("grandparents", Setting::asBoolean, usual.grandparents()),
            given.get("learner", usual.learner()),
            given.get("passes", Setting::asInt, usual.passes()),
            given.get("bags", Setting::asInt, usual.bags()));
    Once<ParserTrainer> trainer =
        new Once<>(data -> new ParserTrainer(data.trees(), options, data.training()));
    Recipe<ParserModel> recipe =
        new Recipe<>(
            ParserModel.KIND,
            variant,
            data -> {
              ParserModel model = trainer.get(data).train(data.devTrees());
              return data.describe(model)
                  .with("options", options)
                  .with("projective", model.isProjective())
                  .with("labels", String.join(" ", model.labels()));
            });
    add(recipe);
    // Pipelines may share a parser's model, and still ask it for different lists.
    parsers.putIfAbsent(
        recipe.file(),
        parser ->
            new Stages<>(
                data -> data.lists(trainer.get(data), recipe.model(data), parseOptions(parser)),
                TrainingPlan::dependencyDecoder,
                true));
    stages = Objects.requireNonNull(parsers.get(recipe.file())).apply(component);
  }

  private void addConstituentParser(Component component, TrainingOptions given, HeadRules rules) {
    ConstituentTrainer.Options usual = ConstituentTrainer.Options.DEFAULT;
    ConstituentTrainer.Options options =
        new ConstituentTrainer.Options(
            given.get("cycles", Setting::asInt, usual.cycles()),
            given.get("grammars", Setting::asInt, usual.grammars()));
    Recipe<ConstituentModel> recipe =
        new Recipe<>(
            ConstituentModel.KIND,
            component.variant(ModelKind.DEFAULT_VARIANT),
            data -> data.grammar(options));
    add(recipe);
    needsConstituents = true;

    int k = component.get(ConstituentParser.PARAM_K) instanceof Integer value ? value : 1;
    stages =
        new Stages<>(
            data -> data.lists(options, recipe.model(data), k, rules),
            selector -> ConstituentDecoder.INSTANCE,
            true);
  }

  private static ParseOptions parseOptions(Component parser) {
    ParseOptions usual = ParseOptions.DEFAULT;
    return new ParseOptions(
        parser.get(MstParser.PARAM_K) instanceof Integer k ? k : usual.k(),
        usual.maxSentenceLength(),
        false,
        parser.choice(MstParser.PARAM_BAGGING, usual.bagging()),
        (Boolean) parser.get(MstParser.PARAM_PROJECTIVE));
  }

  private static Decoder<DependencyTree> dependencyDecoder(Component selector) {
    return new DependencyDecoder(
        selector.choice(MbrSelector.PARAM_LOSS, AttachmentLoss.MIXED),
        Objects.equals(selector.get(MbrSelector.PARAM_PROJECTIVE), true));
  }
}

package org.spinney.cli;

import org.spinney.eval.AttachmentLoss;
import java.util.Collection;
import org.spinney.mbr.Decoder;
import org.spinney.mbr.DependencyDecoder;
import org.spinney.syntax.DependencyTree;
import java.util.function.Function;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.spinney.uima.MbrSelector;
import org.spinney.store.ModelKind;
import org.spinney.uima.MstParser;
import org.jspecify.annotations.Nullable;
import java.util.Objects;
import org.spinney.mst.ParseOptions;
import org.spinney.mst.ParserModel;
import org.spinney.mst.ParserTrainer;
import org.spinney.uima.PosTagger;
import org.spinney.uima.Reranker;
import org.spinney.uima.Segmenter;
import org.spinney.segment.SegmenterModel;
import org.spinney.tag.TaggerModel;
/** Works out from descriptors which models to train, and from what. */
final class TrainingPlan {
  private final Map<String, Recipe<?>> recipes = new LinkedHashMap<>();
  private final Map<String, Function<Component, Stages<?>>> parsers = new HashMap<>();

  /** What follows the last parser that was met in the pipeline that is being read. */
  private @Nullable Stages<?> stages;

  private TrainingPlan() {}

  /** Returns the recipes for some pipelines' models, each once, in the order of the flow. */
  static Collection<Recipe<?>> of(List<Pipeline> pipelines, List<Setting> settings) {
    List<String> names = pipelines.stream().flatMap(pipeline -> pipeline.components().stream()).map(Component::name).distinct().toList();
    for (Setting setting : settings) {
      if (!names.contains(setting.component())) {
        throw UsageException.unknown("the pipeline has no component", setting.component(), names);
      }
    }
    TrainingPlan plan = new TrainingPlan();
    for (Pipeline pipeline : pipelines) {
      plan.stages = null;
      pipeline.components().forEach(component -> plan.add(component, new TrainingOptions(component, settings)));
    }
    if (plan.recipes.isEmpty()) {
      throw new UsageException("the pipeline has no engine that Spinney can train");
    }
    return plan.recipes.values();
  }

  /** Returns the names of the files that a pipeline's engines look for in a model folder. */
  static List<String> modelFiles(Pipeline pipeline) {
    return of(List.of(pipeline), List.of()).stream().map(Recipe::file).toList();
  }

  private void add(Component component, TrainingOptions options) {
    try {
      String parserVariant = component.variant(MstParser.FIRST_ORDER);
      if (component.is(Segmenter.class)) {
        add(new Recipe<>(SegmenterModel.KIND, component.variant(ModelKind.DEFAULT_VARIANT), TrainingData::segmenter));
      } else if (component.is(PosTagger.class)) {
        add(new Recipe<>(TaggerModel.KIND, component.variant(ModelKind.DEFAULT_VARIANT), TrainingData::tagger));
      } else if (component.is(MstParser.class)) {
        addMstParser(component, parserVariant, options);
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
      throw new UsageException(component.name() + " learns from k-best lists, so MstParser must come before it");
    }
    return stages;
  }

  private void addMstParser(Component component, String variant, TrainingOptions given) {
    ParserTrainer.Options usual = ParserTrainer.Options.ofOrder(given.get("order", Setting::asInt, variant.equals(MstParser.SECOND_ORDER) ? 2 : 1));
    ParserTrainer.Options options = new ParserTrainer.Options(usual.order(), given.get("grandparents", Setting::asBoolean, usual.grandparents()), given.get("learner", usual.learner()), given.get("passes", Setting::asInt, usual.passes()), given.get("bags", Setting::asInt, usual.bags()));
    Once<ParserTrainer> trainer = new Once<>(data -> new ParserTrainer(data.trees(), options, data.training()));
    Recipe<ParserModel> recipe = new Recipe<>(ParserModel.KIND, variant, data -> {
      ParserModel model = trainer.get(data).train(data.devTrees());
      return data.describe(model).with("options", options).with("projective", model.isProjective()).with("labels", String.join(" ", model.labels()));
    });
    add(recipe);
    // Pipelines may share a parser's model, and still ask it for different lists.
    parsers.putIfAbsent(recipe.file(), parser -> new Stages<>(data -> data.lists(trainer.get(data), recipe.model(data), parseOptions(parser)), TrainingPlan::dependencyDecoder));
    stages = Objects.requireNonNull(parsers.get(recipe.file())).apply(component);
  }

  private static ParseOptions parseOptions(Component parser) {
    ParseOptions usual = ParseOptions.DEFAULT;
    return new ParseOptions(parser.get(MstParser.PARAM_K) instanceof Integer k ? k : usual.k(), usual.maxSentenceLength(), false, parser.choice(MstParser.PARAM_BAGGING, usual.bagging()), (Boolean) parser.get(MstParser.PARAM_PROJECTIVE));
  }

  private static Decoder<DependencyTree> dependencyDecoder(Component selector) {
    return new DependencyDecoder(selector.choice(MbrSelector.PARAM_LOSS, AttachmentLoss.MIXED), Objects.equals(selector.get(MbrSelector.PARAM_PROJECTIVE), true));
  }
}

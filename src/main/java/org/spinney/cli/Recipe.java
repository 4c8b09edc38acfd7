package org.spinney.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.spinney.mst.ParserModel;
import org.spinney.mst.ParserTrainer;
import org.spinney.segment.SegmenterModel;
import org.spinney.store.ModelKind;
import org.spinney.store.Storable;
import org.spinney.tag.TaggerModel;
import org.spinney.uima.ModelAnnotator;
import org.spinney.uima.MstParser;
import org.spinney.uima.PosTagger;
import org.spinney.uima.Segmenter;

/** How to train the model of one engine, and the name of its file. */
record Recipe<M extends Storable>(String file, Function<TrainingData, Trained<M>> method) {

  Trained<M> train(TrainingData data) {
    return method.apply(data);
  }

  /** Returns the recipes for some pipelines' models by file name, each once, in flow order. */
  static Map<String, Recipe<?>> plan(List<Pipeline> pipelines, List<Setting> settings) {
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
    Map<String, Recipe<?>> recipes = new LinkedHashMap<>();
    for (Pipeline pipeline : pipelines) {
      for (Component component : pipeline.components()) {
        TrainingOptions options = new TrainingOptions(component, settings);
        of(component, options).ifPresent(recipe -> recipes.putIfAbsent(recipe.file(), recipe));
        options.rejectUnknown();
      }
    }
    if (recipes.isEmpty()) {
      throw new UsageException("the pipeline has no engine that Spinney can train");
    }
    return recipes;
  }

  /** Returns the names of the files that a pipeline's engines look for in a model folder. */
  static Set<String> modelFiles(Pipeline pipeline) {
    return plan(List.of(pipeline), List.of()).keySet();
  }

  private static Optional<Recipe<?>> of(Component component, TrainingOptions options) {
    try {
      if (component.is(Segmenter.class)) {
        return Optional.of(
            new Recipe<>(
                SegmenterModel.KIND.fileName(variant(component, ModelKind.DEFAULT_VARIANT)),
                TrainingData::segmenter));
      }
      if (component.is(PosTagger.class)) {
        return Optional.of(
            new Recipe<>(
                TaggerModel.KIND.fileName(variant(component, ModelKind.DEFAULT_VARIANT)),
                TrainingData::tagger));
      }
      return component.is(MstParser.class)
          ? Optional.of(parser(component, options))
          : Optional.empty();
    } catch (IllegalArgumentException e) {
      throw new UsageException(component.name() + ": " + e.getMessage());
    }
  }

  private static Recipe<ParserModel> parser(Component component, TrainingOptions given) {
    String variant = variant(component, MstParser.FIRST_ORDER);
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
    return new Recipe<>(ParserModel.KIND.fileName(variant), data -> data.parser(options));
  }

  private static String variant(Component component, String usual) {
    return component.get(ModelAnnotator.PARAM_VARIANT) instanceof String variant ? variant : usual;
  }
}

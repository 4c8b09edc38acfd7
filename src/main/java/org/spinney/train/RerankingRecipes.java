package org.spinney.train;

import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.spinney.assembly.trees.RerankerFile;
import org.spinney.format.Decimals;
import org.spinney.mbr.Decoder;
import org.spinney.mbr.MbrModel;
import org.spinney.mbr.MbrTrainer;
import org.spinney.mbr.Mode;
import org.spinney.options.Choices;
import org.spinney.options.Setting;
import org.spinney.options.UsageException;
import org.spinney.pipeline.Component;
import org.spinney.rerank.RerankerModel;
import org.spinney.rerank.RerankerOptions;
import org.spinney.uima.MbrSelector;

/** The recipes for what follows one parser in a pipeline: its reranker and its MBR selector. */
final class RerankingRecipes<T> {
  private final Lazy<RerankingData<T>> lists;
  private final Function<Component, Decoder<T>> decoder;
  private final Source source;
  private final Extras<T> extras;
  private @Nullable Recipe<RerankerModel<?>> reranker;

  /** Plans what a reranker is asked to consult beside the lists. */
  @FunctionalInterface
  interface Extras<T> {
    /** Returns what gives the lists those extras. */
    BiFunction<RerankingData<T>, TrainingData, RerankingData<T>> plan(TrainingOptions given);
  }

  /** What a parser can give the stages after it to learn from. */
  enum Source {
    /** A network that several languages share cannot be jackknifed for one of them. */
    DEV_LISTS,
    LISTS,
    LISTS_AND_GRADIENT
  }

  RerankingRecipes(
      Function<TrainingData, RerankingData<T>> lists,
      Function<Component, Decoder<T>> decoder,
      Source source) {
    this(lists, decoder, source, given -> (plain, data) -> plain);
  }

  RerankingRecipes(
      Function<TrainingData, RerankingData<T>> lists,
      Function<Component, Decoder<T>> decoder,
      Source source,
      Extras<T> extras) {
    this.extras = extras;
    this.source = source;
    this.lists = new Lazy<>(lists);
    this.decoder = decoder;
  }

  void addReranker(String variant, TrainingOptions given, Recipes plan) {
    if (source == Source.DEV_LISTS) {
      throw new UsageException("a Reranker for NeuralParser is trained for one language at a time");
    }
    RerankerOptions defaults = RerankerOptions.DEFAULT;
    RerankerOptions options =
        new RerankerOptions(
            given.get("learner", defaults.learner()),
            given.get("representation", defaults.representation()),
            given.get("passes", Setting::asInt, defaults.passes()),
            given.get("unevenMargins", Setting::asBoolean, defaults.unevenMargins()),
            given.get("updateEachPair", Setting::asBoolean, defaults.updateEachPair()),
            given.get("lambda", setting -> (double) setting.asFloat(), defaults.lambda()));
    if (options.representation().needsGradient() && source != Source.LISTS_AND_GRADIENT) {
      throw new UsageException(
          "the data-defined kernels need the gradient of MstParser, EnsembleParser or ConstituentParser");
    }
    BiFunction<RerankingData<T>, TrainingData, RerankingData<T>> enrich = extras.plan(given);
    reranker =
        plan.add(
            new Recipe<>(
                RerankerFile.KIND,
                variant,
                data -> train(enrich.apply(lists.get(data), data), variant, options, data)));
  }

  private Trained<RerankerModel<?>> train(
      RerankingData<T> examples, String variant, RerankerOptions options, TrainingData data) {
    RerankerModel<?> model =
        examples.trainReranker(
            options, data.sources().base(RerankerFile.KIND, variant), data.training());
    Trained<RerankerModel<?>> trained =
        examples.silver().get().isEmpty() ? data.describe(model) : data.describeUptrained(model);
    return trained.with("options", options);
  }

  Recipe<MbrModel> selector(String variant, Component component) {
    Mode mode = component.choice(MbrSelector.PARAM_MODE, Mode.PREDICT);
    Decoder<T> chosen = decoder.apply(component);
    Recipe<RerankerModel<?>> before = reranker;
    return new Recipe<MbrModel>(
            MbrModel.KIND,
            variant,
            data -> {
              RerankingData<T> examples = lists.get(data);
              RerankerModel<T> scorer =
                  before == null ? null : before.model(data).of(examples.kind().type());
              MbrModel model =
                  new MbrTrainer<>(examples.dev(), scorer == null ? null : scorer::score, chosen)
                      .train(mode);
              return data.describe(model)
                  .with(
                      "scales",
                      model.tunings().stream()
                          .map(
                              tuning ->
                                  Choices.name(tuning.estimator())
                                      + "="
                                      + Decimals.significant(tuning.scale()))
                          .collect(Collectors.joining(" ")));
            })
        .inheritedIf(TrainingData::keepsTuning);
  }
}

package org.spinney.train;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.spinney.constraint.TreeConstraints;
import org.spinney.decode.ArcFactoredSentence;
import org.spinney.decode.ParseOptions;
import org.spinney.decode.ScoredSentence;
import org.spinney.ensemble.Mixture;
import org.spinney.ensemble.MixtureTuner;
import org.spinney.format.Decimals;
import org.spinney.mbr.ConstituentDecoder;
import org.spinney.mst.Cascade;
import org.spinney.mst.MemberOptions;
import org.spinney.mst.members.EnsembleModel;
import org.spinney.neural.Inventory;
import org.spinney.neural.NetworkData;
import org.spinney.neural.NetworkOptions;
import org.spinney.neural.NetworkParser;
import org.spinney.neural.NetworkTrainer;
import org.spinney.neural.NetworkTuner;
import org.spinney.neural.NeuralModel;
import org.spinney.options.Setting;
import org.spinney.pcfg.HeadRules;
import org.spinney.pipeline.Component;
import org.spinney.store.Catalogue;
import org.spinney.store.Lineup;
import org.spinney.store.Models;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Parsed;
import org.spinney.uima.NeuralParser;

/**
 * Plans the models of a {@link NeuralParser}: its network, and any linear members with their
 * weights.
 */
final class NeuralRecipes {
  private final Component component;
  private final Preprocessing input;
  private final Scope scope;
  private final NetworkOptions options;
  private final Lazy<NetworkTrainer.Result> network =
      new Lazy<>(data -> train(sentences(data), data));
  private final Recipe<NeuralModel> recipe;

  /** Adds any linear members to the network's scores. */
  private final Function<TrainingData, Function<ArcFactoredSentence, ScoredSentence>> mixer;

  NeuralRecipes(
      Component component,
      TrainingOptions given,
      MstRecipes parsers,
      Recipes plan,
      Preprocessing input,
      Scope scope) {
    this.scope = scope;
    this.component = component;
    this.input = input;
    String variant = component.variant();
    NetworkOptions defaults = scope.defaults(variant);
    String encoder = given.get("encoder", Setting::value, defaults.encoder());
    options =
        new NetworkOptions(
            encoder,
            given.get("layers", Setting::asInt, defaults.layersFor(encoder)),
            given.get("passes", Setting::asInt, defaults.passes()),
            given.get("learningRate", Setting::asFloat, defaults.learningRate()),
            defaults.student());
    plan.add(input.tagger());
    Recipe<NeuralModel> own =
        new Recipe<>(NeuralModel.KIND, variant, this::tune, NeuralModel::writeApart);
    recipe = plan.add(own);
    if (recipe.equals(own)) {
      // It takes longest, and alone can fail for want of Python, so it comes before all others.
      plan.startWith(own, network::get);
    }
    mixer =
        component.isSet(NeuralParser.PARAM_ENSEMBLE)
            ? addMembers(variant, parsers, plan)
            : data -> alone -> alone;
  }

  /** Only a student learns from silver trees. A transformer would take days for them. */
  private NetworkData sentences(TrainingData data) {
    NetworkData gold = data.sources().forNetwork();
    SilverTrees silver = data.sources().silver();
    return options.student() ? gold.taught(silver.withRivals(), silver.digest()) : gold;
  }

  private NetworkTrainer.Result train(NetworkData sentences, TrainingData data) {
    try {
      return scope.networks().network(component.variant(), options, sentences, data);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Trained<NeuralModel> tune(TrainingData data) {
    NetworkTrainer.Result result = network.get(data);
    NeuralModel model;
    try (NetworkParser parser = open(result.untuned(), data)) {
      model =
          new NetworkTuner(parser, input.devTrees(data))
              .tune(data.sources().devTrees(), data.training());
    }
    Trained<NeuralModel> trained =
        (options.student() ? data.describeUptrained(model) : data.describe(model))
            .with("options", options);
    Treebank constituents = data.sources().constituents();
    if (constituents != null) {
      trained = trained.with("trees SHA-256", constituents.digest());
    }
    for (Map.Entry<String, String> fact : result.facts().entrySet()) {
      trained = trained.with(fact.getKey(), fact.getValue());
    }
    Inventory inventory = model.heads().inventory();
    return trained
        .with("projective", model.tuning().projective())
        .with("scale", Decimals.significant(model.tuning().scale()))
        .with("scale of spans", Decimals.significant(model.spanScale()))
        .with("labels", String.join(" ", inventory.labels().all()))
        .with("phrases", inventory.hasPhrases() ? String.join(" ", inventory.phrases()) : "none");
  }

  /**
   * A model that is reused, or is one of several languages', finds its encoder through the output
   * folder.
   */
  private NetworkParser open(NeuralModel model, TrainingData data) {
    Models folder =
        new Catalogue(data.sources().folder().toString()).models(Catalogue.DEFAULT_LANGUAGE);
    try {
      return new NetworkParser(model, folder, input.tagger().model(data), TreeConstraints.NONE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Function<TrainingData, Function<ArcFactoredSentence, ScoredSentence>> addMembers(
      String variant, MstRecipes parsers, Recipes plan) {
    EnsembleRecipes members =
        new EnsembleRecipes(
            component, Lineup.GRAPH_BASED, MemberOptions.DEFAULT::reading, parsers, plan, input);
    Recipe<Mixture> mixture =
        plan.add(
            new Recipe<Mixture>(Mixture.KIND, variant, data -> weigh(members, data))
                .inheritedIf(
                    data -> members.keeps(data.sources().base(Mixture.KIND, variant), data)));
    return data -> {
      Cascade linear = members.parser(EnsembleModel.UNTUNED, data);
      return alone -> mixture.model(data).mix(alone, linear.score(alone.sentence()));
    };
  }

  private Trained<Mixture> weigh(EnsembleRecipes members, TrainingData data) {
    Cascade linear = members.parser(EnsembleModel.UNTUNED, data);
    List<Parsed<DependencyTree>> dev = input.devTrees(data);
    Mixture mixture;
    try (NetworkParser parser = open(recipe.model(data), data)) {
      mixture =
          new MixtureTuner(new NetworkTuner(parser, dev)::score, linear::score, members.lineup())
              .tune(dev, data.training());
    }
    return data.describe(mixture)
        .with("members", String.join(",", members.lineup().members()))
        .with("projective", mixture.tuning().projective())
        .with("scale", Decimals.significant(mixture.tuning().scale()))
        .with("weight of parts", mixture.partWeight())
        .with("weight of labels", mixture.labelWeight());
  }

  /** Returns the recipes for what follows. */
  RerankingRecipes<?> reranking(HeadRules headRules) {
    ParseOptions how = DependencyLists.parseOptions(component);
    RerankingRecipes.Source source =
        scope.kind() == Scope.Kind.AMONG_OTHERS
            ? RerankingRecipes.Source.DEV_LISTS
            : RerankingRecipes.Source.LISTS;
    return component.isSet(NeuralParser.PARAM_WRITE_CONSTITUENT)
        ? new RerankingRecipes<>(
            data -> lists(data, how).constituents(headRules, data.sources().devTrees()),
            selector -> ConstituentDecoder.INSTANCE,
            source)
        : new RerankingRecipes<>(
            data -> lists(data, how).dependencies(input.devTrees(data), mixer.apply(data)),
            DependencyLists::decoder,
            source);
  }

  private NeuralLists lists(TrainingData data, ParseOptions how) {
    NeuralModel whole = recipe.model(data);
    return new NeuralLists(
        sentences(data),
        () -> open(whole, data),
        part -> open(train(part, data).untuned().tunedLike(whole), data),
        how);
  }
}

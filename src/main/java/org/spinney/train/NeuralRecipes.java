package org.spinney.train;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.spinney.assembly.trees.Constituents;
import org.spinney.assembly.trees.Dependencies;
import org.spinney.decode.Example;
import org.spinney.decode.ParseOptions;
import org.spinney.format.Decimals;
import org.spinney.mbr.ConstituentDecoder;
import org.spinney.mst.Cascade;
import org.spinney.mst.MemberOptions;
import org.spinney.mst.members.EnsembleModel;
import org.spinney.neural.AnnotatedSentence;
import org.spinney.neural.EncodedSentence;
import org.spinney.neural.Inventory;
import org.spinney.neural.Mixture;
import org.spinney.neural.NetworkOptions;
import org.spinney.neural.NetworkParser;
import org.spinney.neural.NetworkTrainer;
import org.spinney.neural.NetworkTuner;
import org.spinney.neural.NeuralModel;
import org.spinney.neural.Python;
import org.spinney.neural.StoredNetwork;
import org.spinney.pcfg.HeadRules;
import org.spinney.pipeline.Component;
import org.spinney.pipeline.Setting;
import org.spinney.store.Lineup;
import org.spinney.store.ModelKind;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.DependencyTree;
import org.spinney.uima.NeuralParser;

/**
 * Plans the models of a {@link NeuralParser}: its network, and any linear members with their
 * weights.
 */
final class NeuralRecipes {
  private final Component component;
  private final Preprocessing input;
  private final NetworkOptions options;
  private final Lazy<NetworkTrainer.Result> network = new Lazy<>(this::fineTune);
  private final Recipe<NeuralModel> recipe;
  private final Function<TrainingData, NetworkParser> parser;

  NeuralRecipes(
      Component component,
      TrainingOptions given,
      MstRecipes parsers,
      Recipes plan,
      Preprocessing input) {
    this.component = component;
    this.input = input;
    NetworkOptions defaults = NetworkOptions.DEFAULT;
    options =
        new NetworkOptions(
            given.get("encoder", Setting::value, defaults.encoder()),
            given.get("passes", Setting::asInt, defaults.passes()),
            given.get("learningRate", Setting::asFloat, defaults.learningRate()));
    String variant = component.variant(ModelKind.DEFAULT_VARIANT);
    plan.add(input.tagger());
    Recipe<NeuralModel> own = new Recipe<>(NeuralModel.KIND, variant, this::tune);
    recipe = plan.add(own);
    if (recipe.equals(own)) {
      // It takes longest, and alone can fail for want of Python, so it comes before all others.
      plan.startWith(own, network::get);
    }
    parser =
        component.isSet(NeuralParser.PARAM_ENSEMBLE)
            ? addMembers(variant, parsers, plan)
            : this::alone;
  }

  private NetworkTrainer.Result fineTune(TrainingData data) {
    TrainingSources sources = data.sources();
    try {
      return new NetworkTrainer(options, new Python(System.getenv()), data.training())
          .train(
              AnnotatedSentence.merge(TrainingData.parsed(data.treebank()), sources.trees()),
              AnnotatedSentence.merge(TrainingData.parsed(data.dev()), sources.devTrees()),
              sources.checkpoints());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Trained<NeuralModel> tune(TrainingData data) {
    NetworkTrainer.Result result = network.get(data);
    NeuralModel model = tuner(result.network(), data).tuneAlone(data.sources().devTrees());
    Trained<NeuralModel> trained = data.describe(model).with("options", options);
    Treebank constituents = data.sources().constituents();
    if (constituents != null) {
      trained = trained.with("trees SHA-256", constituents.digest());
    }
    for (Map.Entry<String, String> fact : result.facts().entrySet()) {
      trained = trained.with(fact.getKey(), fact.getValue());
    }
    Inventory inventory = result.network().inventory();
    return trained
        .with("projective", model.tuning().projective())
        .with("scale", Decimals.significant(model.tuning().scale()))
        .with("scale of spans", Decimals.significant(model.spanScale()))
        .with("labels", String.join(" ", inventory.labels().all()))
        .with("phrases", inventory.hasPhrases() ? String.join(" ", inventory.phrases()) : "none");
  }

  private NetworkTuner tuner(StoredNetwork stored, TrainingData data) {
    return new NetworkTuner(
        stored, input.tagger().model(data), input.devTrees(data), data.training());
  }

  private NetworkParser alone(TrainingData data) {
    return new NetworkParser(recipe.model(data), input.tagger().model(data));
  }

  private Function<TrainingData, NetworkParser> addMembers(
      String variant, MstRecipes parsers, Recipes plan) {
    EnsembleRecipes members =
        new EnsembleRecipes(
            component, Lineup.GRAPH_BASED, MemberOptions.DEFAULT::reading, parsers, plan, input);
    Function<TrainingData, Cascade> linear = data -> members.parser(EnsembleModel.UNTUNED, data);
    Recipe<Mixture> mixture =
        plan.add(new Recipe<>(Mixture.KIND, variant, data -> weigh(linear.apply(data), data)));
    return data -> alone(data).beside(linear.apply(data), mixture.model(data));
  }

  private Trained<Mixture> weigh(Cascade members, TrainingData data) {
    Mixture mixture = tuner(recipe.model(data).stored(), data).tuneBeside(members);
    return data.describe(mixture)
        .with("projective", mixture.tuning().projective())
        .with("scale", Decimals.significant(mixture.tuning().scale()))
        .with("weight of parts", mixture.partWeight())
        .with("weight of labels", mixture.labelWeight());
  }

  /** Returns the recipes for what follows. There are lists for dev data alone. */
  RerankingRecipes<?> reranking(HeadRules headRules) {
    return component.isSet(NeuralParser.PARAM_WRITE_CONSTITUENT)
        ? new RerankingRecipes<>(
            data ->
                new RerankingData<>(
                    new Constituents(headRules, null), List::of, constituentLists(data)),
            selector -> ConstituentDecoder.INSTANCE,
            RerankingRecipes.Source.DEV_LISTS)
        : new RerankingRecipes<>(
            data -> new RerankingData<>(new Dependencies(null), List::of, dependencyLists(data)),
            DependencyLists::decoder,
            RerankingRecipes.Source.DEV_LISTS);
  }

  private List<Example<DependencyTree>> dependencyLists(TrainingData data) {
    NetworkParser whole = parser.apply(data);
    ParseOptions how = DependencyLists.parseOptions(component);
    return input.devTrees(data).stream()
        .map(
            gold ->
                new Example<>(
                    gold.sentence(),
                    whole.parse(gold.sentence().untagged(), List.of(), how).trees(),
                    gold.tree()))
        .toList();
  }

  private List<Example<ConstituentTree>> constituentLists(TrainingData data) {
    NetworkParser whole = alone(data);
    ParseOptions how = DependencyLists.parseOptions(component);
    return data.sources().devTrees().stream()
        .map(
            gold -> {
              EncodedSentence encoded = whole.encode(gold.sentence().untagged());
              return new Example<>(
                  encoded.sentence(),
                  whole.constituents(encoded, how.k(), how.maxSentenceLength()),
                  gold);
            })
        .toList();
  }
}

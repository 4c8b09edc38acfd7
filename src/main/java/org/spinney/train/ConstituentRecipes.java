package org.spinney.train;

import java.util.List;
import java.util.function.Supplier;
import org.spinney.assembly.trees.Constituents;
import org.spinney.decode.Example;
import org.spinney.eval.EvalbParameters;
import org.spinney.eval.EvalbReport;
import org.spinney.format.Decimals;
import org.spinney.mbr.ConstituentDecoder;
import org.spinney.mst.TrainingTree;
import org.spinney.options.Setting;
import org.spinney.pcfg.ConstituentModel;
import org.spinney.pcfg.ConstituentTrainer;
import org.spinney.pcfg.HeadRules;
import org.spinney.pcfg.TreeScore;
import org.spinney.pipeline.Component;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.Sentence;
import org.spinney.uima.ConstituentParser;

/** Plans the model of the constituent parser, and the lists that it gives the stages after it. */
final class ConstituentRecipes {
  private final ConstituentTrainer.Options options;
  private final Recipe<ConstituentModel> recipe;
  private final int k;
  private final TreeScore decoding;
  private final Preprocessing input;

  ConstituentRecipes(
      Component component, TrainingOptions given, Recipes plan, Preprocessing input) {
    this.input = input;
    ConstituentTrainer.Options defaults = ConstituentTrainer.Options.DEFAULT;
    options =
        new ConstituentTrainer.Options(
            given.get("cycles", Setting::asInt, defaults.cycles()),
            given.get("grammars", Setting::asInt, defaults.grammars()));
    recipe = plan.add(new Recipe<>(ConstituentModel.KIND, component.variant(), this::train));
    k = component.get(ConstituentParser.PARAM_K) instanceof Integer value ? value : 1;
    decoding = component.choice(ConstituentParser.PARAM_DECODING, TreeScore.MAX_RULE);
  }

  RerankingRecipes<ConstituentTree> reranking(HeadRules headRules) {
    return new RerankingRecipes<>(
        data -> lists(data, headRules),
        selector -> ConstituentDecoder.INSTANCE,
        RerankingRecipes.Source.LISTS_AND_GRADIENT);
  }

  private ConstituentTrainer trainer(TrainingData data) {
    return new ConstituentTrainer(data.sources().treebank().trees(), options, data.training());
  }

  private Trained<ConstituentModel> train(TrainingData data) {
    ConstituentModel model = trainer(data).train(current -> devScore(data, current));
    return data.describe(model)
        .with("options", options)
        .with("labels", String.join(" ", model.labels()));
  }

  private String devScore(TrainingData data, ConstituentModel model) {
    List<List<ConstituentTree>> parsed =
        devLists(data, model, 1).stream().map(example -> example.list().trees()).toList();
    return parsed.isEmpty()
        ? ""
        : "F1 "
            + Decimals.percent(
                new EvalbReport(data.devConstituents(), parsed, EvalbParameters.COLLINS)
                    .brackets()
                    .f1());
  }

  /** Returns the grammar's lists for every sentence, with predicted tags. */
  private RerankingData<ConstituentTree> lists(TrainingData data, HeadRules headRules) {

    List<ConstituentTree> gold = data.sources().treebank().trees();
    Supplier<List<Example<ConstituentTree>>> train =
        () -> {
          List<TrainingTree> tagged = input.trees(data);
          return trainer(data)
              .jackknife(
                  (index, heldOut) ->
                      example(tagged.get(index).predicted(), gold.get(index), heldOut, k));
        };
    return RerankingData.of(
        new Constituents(headRules, recipe.model(data).gradient()),
        train,
        devLists(data, recipe.model(data), k));
  }

  private List<Example<ConstituentTree>> devLists(
      TrainingData data, ConstituentModel model, int trees) {
    return data.devConstituents().stream()
        .map(gold -> example(input.retag(gold.sentence(), data), gold, model, trees))
        .toList();
  }

  private Example<ConstituentTree> example(
      Sentence sentence, ConstituentTree gold, ConstituentModel model, int trees) {
    return new Example<>(
        sentence,
        model.parse(sentence, trees, ConstituentModel.DEFAULT_PIECE, decoding).trees(),
        gold);
  }
}

package org.spinney.train;

import java.util.List;
import java.util.stream.IntStream;
import org.spinney.assembly.trees.Derivations;
import org.spinney.decode.Example;
import org.spinney.mbr.DerivationDecoder;
import org.spinney.options.Setting;
import org.spinney.pipeline.Component;
import org.spinney.spinal.Linkage;
import org.spinney.spinal.SpinalModel;
import org.spinney.spinal.SpinalOptions;
import org.spinney.spinal.SpinalTrainer;
import org.spinney.spinal.Strategy;
import org.spinney.syntax.Derivation;
import org.spinney.syntax.Sentence;
import org.spinney.uima.SpinalParser;

/** Plans the model of an LTAG-spinal parser, and the lists that it gives the stages after it. */
final class SpinalRecipes {
  private final SpinalTrainer.Options options;
  private final SpinalOptions listOptions;
  private final Preprocessing input;
  private final Recipe<SpinalModel> recipe;
  private final Lazy<SpinalTrainer> trainer = new Lazy<>(this::trainer);

  SpinalRecipes(Component component, TrainingOptions given, Recipes plan, Preprocessing input) {
    this.input = input;
    String variant = component.variant();
    options =
        new SpinalTrainer.Options(
            given.get(
                "strategy",
                variant.equals(SpinalParser.BIDIRECTIONAL) ? Strategy.EASY_FIRST : Strategy.EAGER),
            given.get("level", Setting::asInt, 1),
            given.get("passes", Setting::asInt, SpinalTrainer.Options.DEFAULT_PASSES));
    listOptions =
        new SpinalOptions(
            component.get(SpinalParser.PARAM_K) instanceof Integer k ? k : 1,
            (Integer) component.get(SpinalParser.PARAM_BEAM_WIDTH),
            true,
            1,
            SpinalOptions.MAX_PIECE);
    recipe =
        plan.add(
            new Recipe<>(
                SpinalModel.KIND,
                variant,
                data ->
                    data.describe(trainer.get(data).train(data.devDerivations()))
                        .with("options", options)));
  }

  RerankingRecipes<Derivation> reranking() {
    return new RerankingRecipes<>(
        this::lists, selector -> new DerivationDecoder(), RerankingRecipes.Source.LISTS);
  }

  private SpinalTrainer trainer(TrainingData data) {
    List<Derivation> gold = data.sources().treebank().derivations();
    return new SpinalTrainer(
        IntStream.range(0, gold.size())
            .mapToObj(
                i ->
                    new SpinalTrainer.Example(
                        Linkage.of(gold.get(i)), input.trees(data).get(i).predicted()))
            .toList(),
        options,
        data.training());
  }

  private RerankingData<Derivation> lists(TrainingData data) {
    SpinalModel model = recipe.model(data);
    return RerankingData.of(
        new Derivations(),
        () ->
            trainer
                .get(data)
                .jackknife(
                    model,
                    (example, heldOut) ->
                        example(example.predicted(), example.gold().derivation(), heldOut)),
        data.devDerivations().stream()
            .map(gold -> example(input.retag(gold.sentence(), data), gold, model))
            .toList());
  }

  private Example<Derivation> example(Sentence sentence, Derivation gold, SpinalModel model) {
    return new Example<>(sentence, model.parse(sentence, listOptions), gold);
  }
}

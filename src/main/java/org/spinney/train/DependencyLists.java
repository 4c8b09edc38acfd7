package org.spinney.train;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.spinney.assembly.trees.Dependencies;
import org.spinney.decode.Example;
import org.spinney.decode.Labelling;
import org.spinney.decode.Parse;
import org.spinney.decode.ParseOptions;
import org.spinney.eval.AttachmentLoss;
import org.spinney.mbr.Decoder;
import org.spinney.mbr.DependencyDecoder;
import org.spinney.mst.Cascade;
import org.spinney.mst.Member;
import org.spinney.mst.MemberOptions;
import org.spinney.mst.ParserModel;
import org.spinney.mst.TrainingTree;
import org.spinney.mst.features.ClusterViews;
import org.spinney.options.Choices;
import org.spinney.pipeline.Component;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Sentence;
import org.spinney.uima.GraphParser;
import org.spinney.uima.MbrSelector;

/** Makes the k-best lists from which the stages after a graph-based parser learn. */
final class DependencyLists {
  private final ParseOptions options;
  private final MstRecipes parsers;
  private final Preprocessing input;

  DependencyLists(Component parser, MstRecipes parsers, Preprocessing input) {
    this.parsers = parsers;
    options = parseOptions(parser);
    this.input = input;
  }

  /**
   * Returns the recipes for what follows a linear parser.
   *
   * @param secondOrder how the jackknifed parsers rescore, if they do. Those of an ensemble have
   *     its first member alone, to save time
   */
  RerankingRecipes<DependencyTree> reranking(
      MstRecipes.Planned first,
      @Nullable MemberOptions secondOrder,
      Function<TrainingData, Cascade> parser) {
    return new RerankingRecipes<>(
        data -> lists(first, secondOrder, parser.apply(data), data),
        DependencyLists::decoder,
        RerankingRecipes.Source.LISTS_AND_GRADIENT,
        given -> extras(first, given));
  }

  private RerankingData<DependencyTree> lists(
      MstRecipes.Planned first,
      @Nullable MemberOptions secondOrder,
      Cascade whole,
      TrainingData data) {
    return RerankingData.of(
            new Dependencies(first.recipe().model(data).gradient()),
            () ->
                first
                    .trainer()
                    .get(data)
                    .jackknife(
                        secondOrder,
                        secondOrder == null
                            ? null
                            : data.sources().base(Member.KIND, secondOrder.views().toString()),
                        whole.tuning(),
                        (tree, heldOut) -> examples(tree, heldOut.with(whole.labelling()), options))
                    .stream()
                    .flatMap(List::stream)
                    .toList(),
            input.taggedDevTrees(data).stream()
                .flatMap(tree -> examples(tree, whole, options.withConfidence()).stream())
                .toList())
        .withSilver(() -> silverLists(whole, data));
  }

  /**
   * A parser has seen each silver sentence once, and errs on it much as on a new one. So these
   * lists need no jackknifing, and show the mistakes of the very parser that the reranker follows.
   */
  private List<Supplier<Example<DependencyTree>>> silverLists(Cascade whole, TrainingData data) {
    return input.silver(data).stream()
        .<Supplier<Example<DependencyTree>>>map(
            tree -> () -> example(tree, tree.usesGold(0), whole, options))
        .toList();
  }

  private BiFunction<RerankingData<DependencyTree>, TrainingData, RerankingData<DependencyTree>>
      extras(MstRecipes.Planned first, TrainingOptions given) {
    ClusterViews views =
        given.get("clusters", setting -> ClusterViews.parse(setting.value()), ClusterViews.NONE);
    input.clusters().require(views);
    List<Recipe<ParserModel>> judges =
        given
            .get("judges", setting -> List.of(setting.value().split(",", -1)), List.<String>of())
            .stream()
            .map(parsers::judge)
            .toList();
    return (plain, data) ->
        plain.as(
            new Dependencies(
                first.recipe().model(data).gradient(),
                views,
                judges.stream().map(judge -> judge.model(data)).toList()));
  }

  /** Returns a sentence's list with gold tags, and its list with predicted ones. */
  private static List<Example<DependencyTree>> examples(
      TrainingTree tree, Cascade parser, ParseOptions how) {
    return List.of(example(tree, true, parser, how), example(tree, false, parser, how));
  }

  /** Every candidate has the arcs that were only guessed, so those count in no loss. */
  private static Example<DependencyTree> example(
      TrainingTree gold, boolean goldTags, Cascade parser, ParseOptions how) {
    Sentence sentence = goldTags ? gold.gold() : gold.predicted();
    Parse parse = parser.parse(sentence, gold.guessedArcs(), how);
    return new Example<>(sentence, parse.trees(), gold.tree(), goldTags, parse.headProbabilities());
  }

  static ParseOptions parseOptions(Component parser) {
    ParseOptions defaults = ParseOptions.DEFAULT;
    return new ParseOptions(
        parser.get(GraphParser.PARAM_K) instanceof Integer k ? k : defaults.k(),
        defaults.maxSentenceLength(),
        false,
        parser.choice(GraphParser.PARAM_BAGGING, defaults.bagging()),
        (Boolean) parser.get(GraphParser.PARAM_PROJECTIVE),
        parser.get(GraphParser.PARAM_LABELLING) instanceof String name
            ? Choices.parse(Labelling.class, GraphParser.PARAM_LABELLING, name)
            : null);
  }

  static Decoder<DependencyTree> decoder(Component selector) {
    return new DependencyDecoder(
        selector.choice(MbrSelector.PARAM_LOSS, AttachmentLoss.MIXED),
        selector.isSet(MbrSelector.PARAM_PROJECTIVE));
  }
}

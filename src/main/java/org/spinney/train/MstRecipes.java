package org.spinney.train;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.spinney.cluster.BrownClusters;
import org.spinney.mst.MemberOptions;
import org.spinney.mst.Order;
import org.spinney.mst.ParserModel;
import org.spinney.mst.ParserTrainer;
import org.spinney.mst.features.ClusterViews;
import org.spinney.options.Setting;
import org.spinney.options.UsageException;
import org.spinney.pipeline.Component;
import org.spinney.syntax.DependencyTree;
import org.spinney.uima.MstParser;

/** Plans the models of {@link MstParser}. Those that share a first order share its training. */
final class MstRecipes {
  private final Recipes plan;
  private final Preprocessing input;
  private final Map<ParserTrainer.Options, Lazy<ParserTrainer>> trainers = new HashMap<>();
  private final Map<String, Planned> parsers = new HashMap<>();

  /** A parser, with the trainer that also makes its members and its jackknifed lists. */
  record Planned(
      Lazy<ParserTrainer> trainer,
      @Nullable MemberOptions secondOrder,
      Recipe<ParserModel> recipe) {}

  MstRecipes(Recipes plan, Preprocessing input) {
    this.plan = plan;
    this.input = input;
  }

  /** Plans an {@link MstParser}, and returns the plan for the stages after it. */
  RerankingRecipes<DependencyTree> addMstParser(Component component, TrainingOptions given) {
    String variant = component.variant();
    ClusterViews views =
        given.get(
            "clusters", setting -> ClusterViews.parse(setting.value()), defaultViews(variant));
    MemberOptions asked =
        memberOptions(given, variant.equals(MstParser.SECOND_ORDER) ? 2 : 1, views);
    boolean firstOrder = asked.order() == Order.ARCS;
    ParserTrainer.Options defaults =
        firstOrder && !variant.equals(MstParser.CLUSTERED)
            ? ParserTrainer.Options.DEFAULT
            : ParserTrainer.Options.ofPruner(views);
    ParserTrainer.Options options =
        new ParserTrainer.Options(
            views,
            firstOrder ? asked.learner() : defaults.learner(),
            firstOrder ? asked.passes() : defaults.passes(),
            given.get("bags", Setting::asInt, defaults.bags()),
            given.get("templates", defaults.templates()),
            defaults.prunes());
    Planned parser = parser(variant, options, firstOrder ? null : asked);
    return new DependencyLists(component, this, input)
        .reranking(parser, parser.secondOrder(), data -> parser.recipe().model(data).parser());
  }

  private static ClusterViews defaultViews(String variant) {
    return variant.equals(MstParser.CLUSTERED)
        ? ClusterViews.parse(BrownClusters.METHOD + ".joint")
        : ClusterViews.NONE;
  }

  static MemberOptions memberOptions(TrainingOptions given, int defaultOrder, ClusterViews views) {
    int order = given.get("order", Setting::asInt, defaultOrder);
    if (order < 1 || order > 2) {
      throw new IllegalArgumentException("order must be 1 or 2, not " + order);
    }
    Order second =
        given.get("grandparents", Setting::asBoolean, true) ? Order.GRANDPARENTS : Order.SIBLINGS;
    return new MemberOptions(
        order == 1 ? Order.ARCS : second,
        views,
        given.get("learner", MemberOptions.DEFAULT.learner()),
        given.get("passes", Setting::asInt, MemberOptions.DEFAULT.passes()));
  }

  private Planned parser(
      String variant, ParserTrainer.Options options, @Nullable MemberOptions secondOrder) {
    input.clusters().require(options.views());
    Lazy<ParserTrainer> trainer =
        trainers.computeIfAbsent(
            options,
            unused ->
                new Lazy<>(
                    data ->
                        new ParserTrainer(
                            input.trees(data),
                            input.silver(data),
                            data.sources().base(ParserModel.KIND, variant),
                            options,
                            data.training())));
    Recipe<ParserModel> recipe =
        new Recipe<>(
            ParserModel.KIND,
            variant,
            data -> {
              ParserModel model = trainer.get(data).train(secondOrder, input.devTrees(data));
              return data.describeUptrained(model)
                  .with(
                      "options",
                      secondOrder == null ? options : options + "; second order: " + secondOrder)
                  .with("projective", model.tuning().projective())
                  .with("labels", String.join(" ", model.parser().labels()));
            });
    Planned planned =
        parsers.computeIfAbsent(variant, unused -> new Planned(trainer, secondOrder, recipe));
    plan.add(planned.recipe());
    return planned;
  }

  /** Plans a parser that scores another's lists. */
  Recipe<ParserModel> judge(String variant) {
    List<String> known =
        List.of(MstParser.FIRST_ORDER, MstParser.CLUSTERED, MstParser.SECOND_ORDER);
    if (!known.contains(variant) && !parsers.containsKey(variant)) {
      throw UsageException.unknown("Reranker has no judge", variant, known);
    }
    return (variant.equals(MstParser.SECOND_ORDER)
            ? parser(
                variant, ParserTrainer.Options.ofPruner(ClusterViews.NONE), MemberOptions.DEFAULT)
            : pruner(variant))
        .recipe();
  }

  /** Plans the first-order model that prunes and labels for an ensemble. */
  Planned pruner(String variant) {
    return parser(
        variant,
        variant.equals(MstParser.FIRST_ORDER)
            ? ParserTrainer.Options.DEFAULT
            : ParserTrainer.Options.ofPruner(defaultViews(variant)),
        null);
  }
}

package org.spinney.train;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spinney.decode.Labelling;
import org.spinney.decode.Tuning;
import org.spinney.eval.AttachmentScores;
import org.spinney.format.Decimals;
import org.spinney.learn.Training;
import org.spinney.mst.Cascade;
import org.spinney.mst.Member;
import org.spinney.mst.MemberOptions;
import org.spinney.mst.Voter;
import org.spinney.mst.VoterTrainer;
import org.spinney.mst.features.ClusterViews;
import org.spinney.mst.members.EnsembleModel;
import org.spinney.mst.members.MemberWeights;
import org.spinney.mst.members.Members;
import org.spinney.mst.members.Weighting;
import org.spinney.options.Choices;
import org.spinney.pipeline.Component;
import org.spinney.store.Lineup;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Parsed;
import org.spinney.uima.EnsembleParser;
import org.spinney.uima.GraphParser;

/** Plans the members of an ensemble, and what it learns from dev data. */
final class EnsembleRecipes {
  private final Component component;
  private final MstRecipes parsers;
  private final Recipes plan;
  private final Preprocessing input;
  private final MstRecipes.Planned pruner;
  private final List<MemberOptions> options;
  private final Lineup lineup;
  private final List<Recipe<Member>> members;
  private final List<Recipe<Voter>> voters;

  /**
   * Plans the pruner and the members that an engine names.
   *
   * @param defaults what it has if it names none
   * @param training says how the member that reads some views is trained
   */
  EnsembleRecipes(
      Component component,
      Lineup defaults,
      Function<ClusterViews, MemberOptions> training,
      MstRecipes parsers,
      Recipes plan,
      Preprocessing input) {
    this.component = component;
    this.parsers = parsers;
    this.plan = plan;
    this.input = input;
    lineup =
        defaults.with(
            (String) component.get(EnsembleParser.PARAM_PRUNER),
            component.strings(EnsembleParser.PARAM_MEMBERS));
    pruner = parsers.pruner(lineup.pruner());
    options = Members.graphBased(lineup).stream().map(ClusterViews::parse).map(training).toList();
    members =
        IntStream.range(0, options.size())
            .mapToObj(i -> plan.add(member(Members.graphBased(lineup).get(i), options.get(i))))
            .toList();
    voters = Members.readings(lineup).stream().map(reading -> plan.add(voter(reading))).toList();
    plan.trainTogether(Stream.<Recipe<?>>concat(members.stream(), voters.stream()).toList());
  }

  private Recipe<Voter> voter(Voter.Reading reading) {
    input.clusters().require(reading.views());
    return new Recipe<>(
        Voter.KIND,
        reading.toString(),
        data -> {
          Training own = data.training().reseeded(reading.toString().hashCode()).silent();
          Voter voter =
              new VoterTrainer(
                      input.trees(data),
                      reading,
                      data.sources().base(Voter.KIND, reading.toString()),
                      own)
                  .train(input.silver(data));
          data.training().report("member " + reading, () -> "");
          return data.describeUptrained(voter);
        });
  }

  private Recipe<Member> member(String name, MemberOptions how) {
    input.clusters().require(how.views());
    return new Recipe<>(
        Member.KIND,
        name,
        data -> {
          Member member =
              pruner.trainer().get(data).member(how, data.sources().base(Member.KIND, name));
          Cascade alone = pruner.recipe().model(data).rescoredBy(member, Tuning.PROJECTIVE);
          data.training().report("member " + name, () -> devScore(alone, data));
          return data.describeUptrained(member).with("options", how);
        });
  }

  private String devScore(Cascade parser, TrainingData data) {
    return data.dev().isEmpty()
        ? ""
        : AttachmentScores.of(input.devTrees(data), parser::parse).toString();
  }

  /** Tells whether a base's weights for its members are to stay. */
  boolean keeps(Lineup.@Nullable Owner base, TrainingData data) {
    return base != null && base.lineup().equals(lineup) && data.keepsTuning();
  }

  Lineup lineup() {
    return lineup;
  }

  private Members models(TrainingData data) {
    return new Members(
        pruner.recipe().model(data),
        members.stream().map(member -> member.model(data)).toList(),
        voters.stream().map(voter -> voter.model(data)).toList());
  }

  /** Returns the parser of the members, weighed and tuned by a model. */
  Cascade parser(EnsembleModel model, TrainingData data) {
    return model.parser(models(data));
  }

  /** Plans the model of an {@link EnsembleParser}, and returns the recipes for what follows it. */
  RerankingRecipes<DependencyTree> addModel(TrainingOptions given) {
    Weighting weighting = weighting(given);
    String variant = component.variant();
    Function<TrainingData, EnsembleModel> model =
        variant.equals(EnsembleParser.UNTUNED)
            ? data -> EnsembleModel.UNTUNED
            : plan.add(
                    new Recipe<EnsembleModel>(
                            EnsembleModel.KIND, variant, data -> train(weighting, data))
                        .inheritedIf(
                            data -> keeps(data.sources().base(EnsembleModel.KIND, variant), data)))
                ::model;
    return new DependencyLists(component, parsers, input)
        .reranking(pruner, options.get(0), data -> parser(model.apply(data), data));
  }

  private static Weighting weighting(TrainingOptions given) {
    return new Weighting(
        given.get("weights", Weighting.DEFAULT.method()),
        given.get("categories", Weighting.DEFAULT.categories()),
        given.get(
            "update",
            setting -> Set.copyOf(List.of(setting.value().split(",", -1))),
            Weighting.DEFAULT.updated()));
  }

  private Trained<EnsembleModel> train(Weighting weighting, TrainingData data) {
    List<Parsed<DependencyTree>> dev = input.devTrees(data);
    Members models = models(data);
    Labelling labelling = component.choice(GraphParser.PARAM_LABELLING, Labelling.SCORED);
    MemberWeights weights =
        weighting.train(models.pruner(), models.members(), dev, data.training());
    EnsembleModel weighed =
        new EnsembleModel(
                weights,
                Tuning.PROJECTIVE,
                EnsembleModel.UNTUNED.voteWeight(),
                lineup,
                labelling,
                true)
            .weighVotes(models, dev);
    Tuning tuning = pruner.trainer().get(data).tune(weighed.parser(models), dev);
    return data.describe(weighed.with(tuning))
        .with("members", String.join(",", lineup.members()))
        .with("weight of a vote", Decimals.significant(weighed.voteWeight()))
        .with("labelling", Choices.name(labelling))
        .with("options", weighting)
        .with("projective", tuning.projective());
  }
}

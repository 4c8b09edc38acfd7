package org.spinney.mst.members;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.spinney.decode.ParseOptions;
import org.spinney.learn.Mira;
import org.spinney.learn.Training;
import org.spinney.mst.Member;
import org.spinney.mst.ParserModel;
import org.spinney.options.Choices;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Parsed;
import org.spinney.syntax.Word;

/**
 * How the members' weights are set (Razavi 2012, section 4.3).
 *
 * @param updated the tags of the dependents whose weights may change, as in algorithm 5; empty for
 *     all
 */
public record Weighting(Method method, Categories categories, Set<String> updated) {
  /** What is best on dev data. */
  public static final Weighting DEFAULT =
      new Weighting(Method.UNIFORM, Categories.DEPENDENT_UPOS, Set.of());

  private static final int TABLE_BITS = 18;

  /** Razavi 2012 finds that more passes overfit. */
  private static final int PASSES = 2;

  /** What a weight multiplies while MIRA learns it. */
  public enum Method {
    /** Nothing is learned. */
    UNIFORM,
    /** The member's score of each part. */
    PARTIAL,
    /** 1 for each arc of the member's own best tree. */
    INDICATOR
  }

  /** Learns weights by 1-best MIRA, from sentences that the members were not trained on. */
  public MemberWeights train(
      ParserModel pruner,
      List<Member> members,
      List<Parsed<DependencyTree>> dev,
      Training training) {
    if (method == Method.UNIFORM) {
      return MemberWeights.UNIFORM;
    }
    if (dev.isEmpty()) {
      throw new IllegalArgumentException(
          "the weights of an ensemble are learned from dev data, and there is none");
    }
    Ensemble ensemble = new Ensemble(members, MemberWeights.UNIFORM);
    Mira learner = new Mira(TABLE_BITS, 1);
    training.run(
        "ensemble weights",
        PASSES,
        dev.stream()
            .filter(gold -> gold.tree().size() <= ParseOptions.DEFAULT.maxSentenceLength())
            .toList(),
        (gold, pass) ->
            learner.learn(
                new WeightedChart(this, ensemble, pruner.chart(gold.sentence(), ensemble))
                    .rivals(gold.tree().heads(), learner.current())),
        () -> "");
    return new MemberWeights(categories, learner.result().quantize());
  }

  boolean updates(@Nullable Word dependent) {
    String tag = categories.tag(dependent);
    return updated.isEmpty() || (tag != null && updated.contains(tag));
  }

  @Override
  public String toString() {
    return "weights=%s categories=%s update=%s"
        .formatted(
            Choices.name(method),
            Choices.name(categories),
            updated.isEmpty() ? "all" : String.join(",", new TreeSet<>(updated)));
  }
}

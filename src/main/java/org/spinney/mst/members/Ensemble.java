package org.spinney.mst.members;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.spinney.learn.Hash;
import org.spinney.learn.Weights;
import org.spinney.mst.FactorModel;
import org.spinney.mst.Factors;
import org.spinney.mst.Member;
import org.spinney.mst.MemberDesign;
import org.spinney.mst.Order;
import org.spinney.mst.features.ClusterViews;

/**
 * The weighted mean of several members' scores (Razavi 2012, equation 4.1). It is immutable and
 * thread-safe.
 *
 * <p>Features that all members have are made once. With uniform weights they are also looked up
 * once, in the sum of the members' tables, so that a further member costs only its own cluster
 * features.
 */
public final class Ensemble implements FactorModel {
  private final List<Member> members;
  private final MemberWeights weights;
  private final ClusterViews shared;
  private final List<ClusterViews> separate;
  private final int[] names;
  private final MemberDesign design;
  private final @Nullable Weights summed;

  /** Combines at least one member. All must score the same kinds of part. */
  public Ensemble(List<Member> members, MemberWeights weights) {
    if (members.stream().map(Member::order).distinct().count() != 1) {
      throw new IllegalArgumentException(
          "an ensemble needs at least one member, and all of the same order");
    }
    this.members = List.copyOf(members);
    this.weights = weights;
    shared =
        members
            .get(0)
            .views()
            .filter(
                view -> members.stream().allMatch(member -> member.views().views().contains(view)));
    separate =
        members.size() == 1
            ? List.of()
            : members.stream()
                .map(member -> member.views().filter(view -> !shared.views().contains(view)))
                .toList();
    names = members.stream().mapToInt(member -> Hash.of(member.views().toString())).toArray();
    design = members.stream().map(Member::design).reduce(MemberDesign::and).orElseThrow();
    summed =
        weights.isUniform()
            ? SummedTables.of(members.stream().map(Member::weights).toList())
            : null;
  }

  @Override
  public Order order() {
    return members.get(0).order();
  }

  @Override
  public MemberDesign design() {
    return design;
  }

  @Override
  public ClusterViews views() {
    return shared;
  }

  @Override
  public List<ClusterViews> separateViews() {
    return separate;
  }

  @Override
  public IntToDoubleFunction scorer(Factors factors) {
    return factor -> score(factors, factor);
  }

  private double score(Factors factors, int factor) {
    double sum = 0;
    if (summed == null) {
      int category = weights.categories().of(factors, factor);
      for (int member = 0; member < size(); member++) {
        sum += weights.of(name(member), category) * partialScore(member, factors, factor);
      }
      return sum;
    }
    for (int member = 0; member < size(); member++) {
      sum += ownScore(member, factors, factor);
    }
    return (sum + factors.common(factor, summed)) / size();
  }

  int size() {
    return members.size();
  }

  /** Returns what a member's weights are filed under, which does not change when others join. */
  int name(int member) {
    return names[member];
  }

  /** Returns one member's share of a factor's score at weight 1. */
  double partialScore(int member, Factors factors, int factor) {
    return (factors.common(factor, members.get(member).weights())
            + ownScore(member, factors, factor))
        / size();
  }

  /** Returns the score of the features that a member need not share with the others. */
  private double ownScore(int index, Factors factors, int factor) {
    Member member = members.get(index);
    double own = separate.isEmpty() ? 0 : factors.separate(index, factor, member.weights());
    return own + member.further(factors, factor);
  }
}

package org.spinney.mst;

import org.spinney.mst.features.ClusterViews;
import org.spinney.options.Choices;

/**
 * How to train a {@link Member}.
 *
 * @param passes how often it sees the treebank
 */
public record MemberOptions(Order order, ClusterViews views, ParserLearner learner, int passes)
    implements FactorTemplates {
  /** What is best on dev data, without clusters. */
  public static final MemberOptions DEFAULT =
      new MemberOptions(Order.GRANDPARENTS, ClusterViews.NONE, ParserLearner.MAXENT, 6);

  public MemberOptions {
    if (passes < 1) {
      throw new IllegalArgumentException("passes must be at least 1");
    }
  }

  @Override
  public MemberDesign design() {
    return MemberDesign.LEAN;
  }

  /** Returns these options for a member that reads other views. */
  public MemberOptions reading(ClusterViews others) {
    return new MemberOptions(order, others, learner, passes);
  }

  @Override
  public String toString() {
    return "parts=%s clusters=%s learner=%s passes=%d"
        .formatted(Choices.name(order), views, Choices.name(learner), passes);
  }
}

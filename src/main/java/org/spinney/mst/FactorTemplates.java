package org.spinney.mst;

import java.util.List;
import org.spinney.mst.features.ClusterViews;

/** Which features a model gives the factors of a pruned chart. */
public interface FactorTemplates {
  Order order();

  MemberDesign design();

  /** Returns the views whose features join the baseline features. */
  ClusterViews views();

  /** Returns further sets of views, whose features are each kept apart. */
  default List<ClusterViews> separateViews() {
    return List.of();
  }
}

package org.spinney.cluster;

import org.spinney.store.ModelInput;
import org.spinney.store.ModelKind;
import org.spinney.store.Storable;
import org.spinney.syntax.Sentence;

/** Gives each word of a sentence a cluster. It is immutable and thread-safe. */
public sealed interface ClusterModel extends Storable
    permits BrownClusters, HmmClusters, SyntacticClusters {
  /** The kind of file that holds this model: the name of its method, and then its own layout. */
  ModelKind<ClusterModel> KIND =
      new ModelKind<>("clusters", 1, ClusterModel.class, ClusterModel::read);

  /** The cluster of a word that has none. */
  String UNKNOWN = "?";

  /** Returns a sentence with this model's clusters added under a name. */
  Sentence annotate(Sentence sentence, String name);

  private static ClusterModel read(ModelInput in) {
    String method = in.readString();
    return switch (method) {
      case BrownClusters.METHOD -> BrownClusters.readBody(in);
      case HmmClusters.METHOD -> HmmClusters.readBody(in);
      case SyntacticClusters.METHOD -> SyntacticClusters.readBody(in);
      default -> throw new IllegalArgumentException("no clustering method is called " + method);
    };
  }
}

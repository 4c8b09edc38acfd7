package org.spinney.store;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The linear models that an ensemble is made of, by name.
 *
 * @param pruner the variant of the first-order model that prunes and labels for all members
 * @param members each is the clusterings that it reads, or the location of a {@code .model} file. A
 *     shift-reduce member has {@code @forward} or {@code @backward} after its clusterings
 */
public record Lineup(String pruner, List<String> members) implements Storable {
  /** What training makes for a linear ensemble, unless it is told otherwise. */
  public static final Lineup DEFAULT =
      new Lineup("clustered", List.of("brown+hmm3", "hmm1@forward", "hmm2@backward"));

  /**
   * What training makes to stand beside a network. A file of format version 1 names no members, and
   * has these.
   */
  public static final Lineup GRAPH_BASED =
      new Lineup("clustered", List.of("brown.joint+hmm1", "brown.joint+hmm2", "brown.joint+hmm3"));

  /** A model that holds an ensemble's weights, and records the models that they were tuned for. */
  public interface Owner {
    Lineup lineup();
  }

  public Lineup {
    members = List.copyOf(members);
  }

  /** Returns this with those of an engine's parameters that are set. */
  public Lineup with(@Nullable String otherPruner, String @Nullable [] otherMembers) {
    return new Lineup(
        otherPruner == null ? pruner : otherPruner,
        otherMembers == null ? members : List.of(otherMembers));
  }

  public static Lineup read(ModelInput in) {
    return new Lineup(in.readString(), in.readStrings());
  }

  @Override
  public void write(ModelOutput out) {
    out.writeString(pruner);
    out.writeStrings(members);
  }
}

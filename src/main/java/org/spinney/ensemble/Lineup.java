package org.spinney.ensemble;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spinney.mst.Member;
import org.spinney.mst.ParserModel;
import org.spinney.mst.Voter;
import org.spinney.mst.features.ClusterViews;
import org.spinney.store.ModelFile;
import org.spinney.store.ModelInput;
import org.spinney.store.ModelOutput;
import org.spinney.store.Models;
import org.spinney.store.Storable;

/**
 * The linear models of an ensemble, by name.
 *
 * @param pruner the variant of the first-order model that prunes and labels for all members
 * @param members each is the clusterings that it reads, or the location of a {@code .model} file. A
 *     shift-reduce member has {@code @forward} or {@code @backward} after its clusterings
 */
public record Lineup(String pruner, List<String> members) implements Storable {
  /** What training makes for an ensemble unless it is told otherwise. */
  public static final Lineup DEFAULT =
      new Lineup("clustered", List.of("brown+hmm3", "hmm1@forward", "hmm2@backward"));

  /** The members beside a network, and those of an ensemble of format version 1. */
  public static final Lineup GRAPH_BASED =
      new Lineup("clustered", List.of("brown.joint+hmm1", "brown.joint+hmm2", "brown.joint+hmm3"));

  /** The loaded models. */
  public record Loaded(ParserModel pruner, List<Member> members, List<Voter> voters) {}

  public Lineup {
    members = List.copyOf(members);
    if (members.stream().allMatch(name -> Voter.Reading.parse(name).isPresent())) {
      throw new IllegalArgumentException(
          "members must name at least one member"
              + (members.isEmpty() ? "" : " that is graph-based"));
    }
  }

  /** Returns this with those of an engine's parameters that are set. */
  public Lineup with(@Nullable String otherPruner, String @Nullable [] otherMembers) {
    return new Lineup(
        otherPruner == null ? pruner : otherPruner,
        otherMembers == null ? members : List.of(otherMembers));
  }

  public List<String> graphBased() {
    return members.stream().filter(name -> Voter.Reading.parse(name).isEmpty()).toList();
  }

  public List<Voter.Reading> voters() {
    return members.stream().flatMap(name -> Voter.Reading.parse(name).stream()).toList();
  }

  /** Returns the clusterings that members named for them read, joined by {@code +}. */
  public String clusterings() {
    String views =
        Stream.concat(
                graphBased().stream(), voters().stream().map(voter -> voter.views().toString()))
            .collect(Collectors.joining("+"));
    return String.join("+", ClusterViews.parse(views).clusterings());
  }

  /** Loads the models. */
  public Loaded load(Models models) throws IOException {
    List<Member> loaded = new ArrayList<>();
    for (String member : graphBased()) {
      Models source =
          member.endsWith(ModelFile.SUFFIX) ? new Models(models.language(), member) : models;
      loaded.add(source.load(Member.KIND, member));
    }
    List<Voter> voting = new ArrayList<>();
    for (Voter.Reading voter : voters()) {
      voting.add(models.load(Voter.KIND, voter.toString()));
    }
    return new Loaded(models.load(ParserModel.KIND, pruner), loaded, voting);
  }

  static Lineup read(ModelInput in) {
    return new Lineup(in.readString(), in.readStrings());
  }

  @Override
  public void write(ModelOutput out) {
    out.writeString(pruner);
    out.writeStrings(members);
  }
}

package org.spinney.mst.members;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.spinney.mst.Member;
import org.spinney.mst.ParserModel;
import org.spinney.mst.Voter;
import org.spinney.mst.features.ClusterViews;
import org.spinney.store.Lineup;
import org.spinney.store.ModelFile;
import org.spinney.store.Models;

/**
 * The models that a {@link Lineup} names.
 *
 * @param members the graph-based members, which score the parts of trees
 * @param voters the shift-reduce members, which each vote for the arcs of one tree
 */
public record Members(ParserModel pruner, List<Member> members, List<Voter> voters) {
  /** Returns the names of a lineup's graph-based members, of which there must be one at least. */
  public static List<String> graphBased(Lineup lineup) {
    List<String> names =
        lineup.members().stream().filter(name -> Voter.Reading.parse(name).isEmpty()).toList();
    if (names.isEmpty()) {
      throw new IllegalArgumentException(
          "members must name at least one member"
              + (lineup.members().isEmpty() ? "" : " that is graph-based"));
    }
    return names;
  }

  /** Returns how each of a lineup's shift-reduce members reads a sentence. */
  public static List<Voter.Reading> readings(Lineup lineup) {
    return lineup.members().stream().flatMap(name -> Voter.Reading.parse(name).stream()).toList();
  }

  /** Returns the clusterings that the names of a lineup's members mention. */
  public static List<String> clusterings(Lineup lineup) {
    return Stream.concat(
            named(lineup).map(ClusterViews::parse),
            readings(lineup).stream().map(Voter.Reading::views))
        .flatMap(views -> views.clusterings().stream())
        .distinct()
        .toList();
  }

  /** Returns the files of a lineup's models, except for those that it gives by their location. */
  public static List<String> files(Lineup lineup) {
    List<String> files = new ArrayList<>(List.of(ParserModel.KIND.fileName(lineup.pruner())));
    named(lineup).map(Member.KIND::fileName).forEach(files::add);
    readings(lineup).forEach(reading -> files.add(Voter.KIND.fileName(reading.toString())));
    return files;
  }

  private static Stream<String> named(Lineup lineup) {
    return graphBased(lineup).stream().filter(name -> !isLocation(name));
  }

  private static boolean isLocation(String member) {
    return member.endsWith(ModelFile.SUFFIX);
  }

  /** Loads the models of a lineup. */
  public static Members load(Lineup lineup, Models models) throws IOException {
    List<Member> members = new ArrayList<>();
    for (String name : graphBased(lineup)) {
      members.add(
          (isLocation(name) ? new Models(models.language(), name) : models)
              .load(Member.KIND, name));
    }
    List<Voter> voters = new ArrayList<>();
    for (Voter.Reading reading : readings(lineup)) {
      voters.add(models.load(Voter.KIND, reading.toString()));
    }
    return new Members(models.load(ParserModel.KIND, lineup.pruner()), members, voters);
  }
}

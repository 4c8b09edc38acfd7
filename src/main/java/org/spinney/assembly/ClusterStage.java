package org.spinney.assembly;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.spinney.cluster.ClusterModel;
import org.spinney.cluster.Clusterings;
import org.spinney.ensemble.Mixture;
import org.spinney.mst.members.EnsembleModel;
import org.spinney.mst.members.Members;
import org.spinney.store.Lineup;
import org.spinney.store.ModelKind;
import org.spinney.store.Models;

/** The stage of {@code ClusterAnnotator}. */
public record ClusterStage(Clusterings clusterings) implements Stage {
  /** The clusterings that the included pipelines name. */
  private static final List<String> USUAL = List.of("brown", "hmm1", "hmm2", "hmm3");

  public static Setup<ClusterStage> setUp(Settings settings) {
    return new Setup<>(
        models -> files(names(settings, models)),
        models -> new ClusterStage(Clusterings.load(models, names(settings, models))));
  }

  /** Returns the files of the models that give some clusterings. */
  static List<String> files(List<String> clusterings) {
    return clusterings.stream().map(Clusterings::modelOf).map(ClusterModel.KIND::fileName).toList();
  }

  private static List<String> names(Settings settings, Models models) throws IOException {
    List<String> named = Clusterings.names(settings.variant());
    return settings.isSet("fitToModels") && models.file() == null ? fitted(named, models) : named;
  }

  /**
   * Leaves out the usual clusterings that the models lack, and adds the unusual ones that their
   * ensembles read.
   */
  private static List<String> fitted(List<String> named, Models models) throws IOException {
    List<String> ofEnsemble =
        readBy(models.findBeside(EnsembleModel.KIND, ModelKind.DEFAULT_VARIANT));
    List<String> ofMixture = readBy(models.findBeside(Mixture.KIND, ModelKind.DEFAULT_VARIANT));
    List<String> fitted = new ArrayList<>();
    for (String name :
        Stream.of(named, ofEnsemble, ofMixture).flatMap(List::stream).distinct().toList()) {
      boolean present = models.lacking(files(List.of(name))).isEmpty();
      boolean usual = USUAL.contains(name);
      // A clustering that is named and cannot be spared stays, so that its absence is reported.
      if (named.contains(name)
          ? present || !usual || ofEnsemble.contains(name)
          : present && !usual) {
        fitted.add(name);
      }
    }
    return fitted;
  }

  private static List<String> readBy(Optional<? extends Lineup.Owner> ensemble) {
    return ensemble.stream()
        .flatMap(owner -> Members.clusterings(owner.lineup()).stream())
        .map(Clusterings::modelOf)
        .toList();
  }

  @Override
  public Findings apply(Findings findings) {
    return findings.with(clusterings.annotate(findings.sentence()));
  }
}

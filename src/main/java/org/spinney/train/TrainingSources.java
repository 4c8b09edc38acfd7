package org.spinney.train;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spinney.cluster.BrownClusters;
import org.spinney.neural.AnnotatedSentence;
import org.spinney.neural.NetworkData;
import org.spinney.store.ModelKind;
import org.spinney.store.Storable;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.Gaps;

/**
 * What a training run learns from.
 *
 * @param constituents Penn trees that a network learns from beside the treebank
 * @param silver trees that a model has made, for the tagger, the linear dependency parsers and
 *     their rerankers
 * @param raw text for clusters, abbreviations and lemmas, if there is any
 * @param clusters Brown clusters to use instead of learning them
 * @param folder where the models go, and where a killed run has left its checkpoints
 * @param reuse whether the models in that folder are kept instead of being trained again
 * @param base the models to go on from, if any
 */
record TrainingSources(
    Treebank treebank,
    @Nullable Treebank dev,
    @Nullable Treebank constituents,
    @Nullable Treebank devConstituents,
    SilverTrees silver,
    @Nullable RawFiles raw,
    @Nullable BrownClusters clusters,
    WordLists lists,
    Path folder,
    boolean reuse,
    @Nullable Base base) {
  static TrainingSources of(Treebank treebank, Path folder) {
    return new TrainingSources(
        treebank,
        null,
        null,
        null,
        SilverTrees.NONE,
        null,
        null,
        WordLists.NONE,
        folder,
        false,
        null);
  }

  TrainingSources with(Treebank otherTreebank, @Nullable Treebank otherDev) {
    return new TrainingSources(
        otherTreebank,
        otherDev,
        constituents,
        devConstituents,
        silver,
        raw,
        clusters,
        lists,
        folder,
        reuse,
        base);
  }

  /** Returns the base's model of a kind and variant, or null. */
  <M extends Storable> @Nullable M base(ModelKind<M> kind, String variant) {
    return base == null ? null : base.find(kind, variant).orElse(null);
  }

  boolean hasClustersOrText() {
    return raw != null || clusters != null;
  }

  /** Returns the constituent trees for a network, of which there may be none. */
  List<ConstituentTree> trees() {
    return (constituents == null ? treebank : constituents).trees();
  }

  List<ConstituentTree> devTrees() {
    Treebank source = devConstituents == null ? dev : devConstituents;
    return source == null || trees().isEmpty() ? List.of() : source.trees();
  }

  NetworkData forNetwork() {
    return new NetworkData(
        AnnotatedSentence.merge(
            treebank.sentences().stream()
                .map(
                    each ->
                        new AnnotatedSentence(
                            each.sentence(), each.tree(), GuessedArcs.gaps(each), null))
                .toList(),
            trees()),
        AnnotatedSentence.merge(
            TrainingData.parsed(dev == null ? List.of() : dev.sentences()).stream()
                .map(each -> new AnnotatedSentence(each.sentence(), each.tree(), Gaps.NONE, null))
                .toList(),
            devTrees()));
  }

  Path checkpoints() {
    return checkpoints(folder);
  }

  static Path checkpoints(Path output) {
    return output.resolve(".checkpoints");
  }
}

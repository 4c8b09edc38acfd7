package org.spinney.train;

import java.util.List;
import java.util.stream.IntStream;
import org.spinney.cluster.Clusterings;
import org.spinney.mst.TrainingTree;
import org.spinney.segment.SegmenterModel;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.Parsed;
import org.spinney.syntax.Sentence;
import org.spinney.tag.TaggerModel;
import org.spinney.tag.TaggerTrainer;

/** The stages before a parser, and the treebank as a parser will meet it after them. */
final class Preprocessing {
  private final WordEvidence evidence = new WordEvidence();
  private final Recipe<SegmenterModel> segmenter = SegmenterRecipe.create(evidence);
  private final ClusterRecipes clusters = new ClusterRecipes(segmenter);
  private final Recipe<TaggerModel> tagger;
  private final Lazy<List<TrainingTree>> trees = new Lazy<>(this::jackknife);
  private final Lazy<List<Parsed<DependencyTree>>> devTrees = new Lazy<>(this::clusterDev);

  private final Lazy<List<TrainingTree>> silver = new Lazy<>(this::retagSilver);

  Preprocessing(boolean smallTagger) {
    tagger = TaggerRecipe.create(clusters, evidence, smallTagger);
  }

  Recipe<SegmenterModel> segmenter() {
    return segmenter;
  }

  ClusterRecipes clusters() {
    return clusters;
  }

  Recipe<TaggerModel> tagger() {
    return tagger;
  }

  /** Returns a sentence with the tagger's tags in place of its own. */
  Sentence retag(Sentence sentence, TrainingData data) {
    return tagger.model(data).tag(sentence.untagged());
  }

  /** Returns the training trees, with jackknifed tags and the pipeline's clusters. */
  List<TrainingTree> trees(TrainingData data) {
    return trees.get(data);
  }

  private List<TrainingTree> jackknife(TrainingData data) {
    List<Sentence> gold = data.sentences();
    List<Sentence> predicted =
        TaggerTrainer.jackknife(
            gold,
            TaggerRecipe.base(data.sources()),
            clusters.forTagger(data),
            evidence.lemmas(data),
            data.training());
    List<TrainingTree> tagged =
        IntStream.range(0, gold.size())
            .mapToObj(
                i ->
                    new TrainingTree(
                        data.treebank().get(i).tree(),
                        gold.get(i),
                        predicted.get(i),
                        GuessedArcs.gaps(data.treebank().get(i))))
            .toList();
    return clusters.annotate(tagged, data);
  }

  /** Returns the silver trees, with their own tags and those of a tagger that has not seen them. */
  List<TrainingTree> silver(TrainingData data) {
    return data.sources().silver().trees().isEmpty() ? List.of() : silver.get(data);
  }

  private List<TrainingTree> retagSilver(TrainingData data) {
    TaggerModel ofTreebank =
        new TaggerTrainer(
                data.sentences(),
                TaggerRecipe.base(data.sources()),
                clusters.forTagger(data),
                evidence.lemmas(data),
                TaggerTrainer.MAX_TABLE_BITS,
                data.training().silent())
            .train(unused -> "");
    Clusterings clusterings = clusters.models(data);
    return data.sources().silver().trees().parallelStream()
        .map(
            parsed -> {
              Sentence predicted =
                  clusterings.annotate(ofTreebank.tag(parsed.sentence().untagged()));
              return new TrainingTree(
                  parsed.tree(),
                  new Sentence(
                      ofTreebank.lemmatize(parsed.sentence()).words(), predicted.clusters()),
                  predicted);
            })
        .toList();
  }

  /** Returns the dev trees, with gold tags and the pipeline's clusters. */
  List<Parsed<DependencyTree>> devTrees(TrainingData data) {
    return devTrees.get(data);
  }

  private List<Parsed<DependencyTree>> clusterDev(TrainingData data) {
    Clusterings clusterings = clusters.models(data);
    return data.dev().stream()
        .map(gold -> new Parsed<>(clusterings.annotate(gold.sentence()), gold.tree()))
        .toList();
  }

  List<TrainingTree> taggedDevTrees(TrainingData data) {
    return devTrees(data).stream()
        .map(gold -> new TrainingTree(gold.tree(), gold.sentence(), retag(gold.sentence(), data)))
        .toList();
  }
}

package org.spinney.train;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spinney.cluster.BrownClusters;
import org.spinney.cluster.BrownTrainer;
import org.spinney.cluster.ClusterModel;
import org.spinney.cluster.Clusterings;
import org.spinney.cluster.HmmClusters;
import org.spinney.cluster.HmmTrainer;
import org.spinney.cluster.RawText;
import org.spinney.cluster.SyntacticClusters;
import org.spinney.cluster.SyntacticTrainer;
import org.spinney.mst.TrainingTree;
import org.spinney.mst.features.ClusterViews;
import org.spinney.options.UsageException;
import org.spinney.pcfg.HeadRules;
import org.spinney.segment.SegmenterModel;
import org.spinney.syntax.ConstituentTree;
import org.spinney.syntax.Sentence;
import org.spinney.syntax.Word;

/**
 * How the clusterings of one training run are learned, from its raw text and its treebank's words.
 */
final class ClusterRecipes {
  private static final Pattern HMM = Pattern.compile(HmmClusters.METHOD + "([0-9]{0,6})");

  private final Recipe<SegmenterModel> segmenter;
  private final Map<String, Recipe<ClusterModel>> recipes = new LinkedHashMap<>();
  private final Recipe<ClusterModel> brown =
      new Recipe<>(ClusterModel.KIND, BrownClusters.METHOD, this::brown).inheritedIf(data -> true);
  private final Lazy<RawText> text = new Lazy<>(this::rawText);
  private final Lazy<HmmTrainer> hmmTrainer =
      new Lazy<>(data -> new HmmTrainer(text.get(data), hierarchy(data)));

  ClusterRecipes(Recipe<SegmenterModel> segmenter) {
    this.segmenter = segmenter;
  }

  /** Plans a clustering, whose name says how it is learned. */
  Recipe<ClusterModel> add(String name) {
    return recipes.computeIfAbsent(
        name,
        unused ->
            name.equals(BrownClusters.METHOD) ? brown : recipe(name).inheritedIf(data -> true));
  }

  private Recipe<ClusterModel> recipe(String name) {
    Matcher hmm = HMM.matcher(name);
    if (name.equals(SyntacticClusters.METHOD)) {
      return new Recipe<>(
          ClusterModel.KIND, name, data -> data.describe(syntacticTrainer(data).train()));
    } else if (hmm.matches()) {
      return new Recipe<>(
          ClusterModel.KIND, name, data -> hmm(data, Integer.parseInt("0" + hmm.group(1))));
    }
    throw new IllegalArgumentException(
        "Spinney can train the clusterings brown, syn, and hmm1, hmm2 and so on, but not '"
            + name
            + "'");
  }

  /** Fails unless the planned clusterings include those that a model reads. */
  void require(ClusterViews views) {
    for (String name : views.clusterings()) {

      if (!recipes.containsKey(Clusterings.modelOf(name))
          || name.equals(SyntacticClusters.METHOD)) {
        throw new IllegalArgumentException(
            "no ClusterAnnotator before it gives the clustering '" + name + "'");
      }
    }
  }

  /** Returns the raw text and the treebank's words. */
  private RawText rawText(TrainingData data) {
    RawText words = new RawText();
    RawFiles raw = data.sources().raw();
    try {
      if (raw != null) {
        raw.segmentInto(words, segmenter.model(data));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    data.sentences()
        .forEach(sentence -> words.add(sentence.words().stream().map(Word::form).toList()));
    return words;
  }

  private static SyntacticTrainer syntacticTrainer(TrainingData data) {
    List<ConstituentTree> trees = data.sources().treebank().trees();
    return trees.isEmpty()
        ? SyntacticTrainer.ofDependencies(TrainingData.parsed(data.treebank()), data.training())
        : new SyntacticTrainer(trees, HeadRules.collins(), data.training());
  }

  private Trained<ClusterModel> brown(TrainingData data) {
    BrownClusters given = data.sources().clusters();
    if (given != null) {
      return data.<ClusterModel>describe(given).with("options", "from a paths file");
    }
    BrownTrainer.Options options = BrownTrainer.Options.suiting(text.get(data));
    BrownClusters model = BrownTrainer.train(text.get(data), options, data.training().progress());
    data.training().report("Brown clusters: " + model.words().size() + " words", () -> "");
    return data.<ClusterModel>describe(model)
        .with("options", options)
        .with("raw words", text.get(data).size());
  }

  private Trained<ClusterModel> hmm(TrainingData data, int number) {
    HmmClusters model = hmmTrainer.get(data).train(data.training().reseeded(number).silent());
    data.training().report("HMM " + number + ": " + model.stateCount() + " states", () -> "");
    return data.<ClusterModel>describe(model)
        .with("states", model.stateCount())
        .with("raw words", text.get(data).size());
  }

  private BrownClusters hierarchy(TrainingData data) {
    if (brown.model(data) instanceof BrownClusters clusters) {
      return clusters;
    }
    throw new UsageException(brown.file() + " holds no Brown clusters");
  }

  /** Returns the clusters for the tagger, which those of the treebank's own text would not help. */
  BrownClusters forTagger(TrainingData data) {
    return data.sources().hasClustersOrText() ? hierarchy(data) : BrownClusters.NONE;
  }

  /** Returns all the planned models. */
  Clusterings models(TrainingData data) {
    Recipe.trainTogether(List.copyOf(recipes.values()), data);
    return new Clusterings(
        recipes.entrySet().stream()
            .collect(Collectors.toMap(Map.Entry::getKey, named -> named.getValue().model(data))));
  }

  /** Adds all the planned clusterings to the training trees; the syntactic ones by jackknifing. */
  List<TrainingTree> annotate(List<TrainingTree> trees, TrainingData data) {
    Map<String, ClusterModel> lexical = new HashMap<>(models(data).byName());
    boolean syntactic = lexical.remove(SyntacticClusters.METHOD) != null;
    List<Sentence> predicted =
        trees.stream()
            .map(TrainingTree::predicted)
            .map(new Clusterings(lexical)::annotate)
            .toList();
    List<Sentence> clustered =
        syntactic
            ? syntacticTrainer(data).jackknife(predicted, SyntacticClusters.METHOD)
            : predicted;
    return IntStream.range(0, trees.size())
        .mapToObj(
            i ->
                trees
                    .get(i)
                    .map(sentence -> new Sentence(sentence.words(), clustered.get(i).clusters())))
        .toList();
  }
}

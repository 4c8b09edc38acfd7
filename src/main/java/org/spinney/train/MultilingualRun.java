package org.spinney.train;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.function.IOFunction;
import org.spinney.format.ConllText;
import org.spinney.language.LanguageProfiles;
import org.spinney.learn.Training;
import org.spinney.neural.NetworkData;
import org.spinney.neural.NetworkOptions;
import org.spinney.neural.NetworkTrainer;
import org.spinney.neural.NeuralModel;
import org.spinney.options.UsageException;
import org.spinney.store.Catalogue;
import org.spinney.store.Manifest;
import org.spinney.store.ModelFile;
import org.spinney.store.ModelKind;
import org.spinney.store.Provenance;

/**
 * Trains the same pipelines for several languages, each into a folder of its name. They learn one
 * network together (Kondratyuk and Straka 2019), whose encoder goes into a folder that they all
 * share.
 */
final class MultilingualRun {
  /** The folder of the shared encoder. No language has so long a code. */
  private static final String SHARED = "multilingual";

  private final SortedMap<String, TrainingSources> languages;
  private final SortedMap<String, TrainingSources> completed = new TreeMap<>();
  private final Path folder;
  private final Training training;
  private final String licence;
  private final Map<String, Map<String, NetworkTrainer.Result>> networksByVariant = new HashMap<>();

  /** Takes the sources of each language, whose folders are inside the one that is given. */
  MultilingualRun(
      SortedMap<String, TrainingSources> languages,
      Path folder,
      Training training,
      String licence) {
    this.languages = languages;
    this.folder = folder;
    this.training = training;
    this.licence = licence;
  }

  /**
   * Trains and writes one language after another.
   *
   * @param planner makes a new plan each time, since a plan keeps the models that it has trained
   */
  void run(IOFunction<Scope, TrainingPlan> planner) throws IOException {
    languages.forEach(
        (code, sources) ->
            completed.put(
                code, new Completion(sources, training.prefixed(code + ": "), true).completed()));
    for (TrainingSources sources : completed.values()) {
      planner.apply(Scope.ALONE).requireSuitable(sources);
    }
    TrainingRun.requireWritable(folder);
    requireNoOthers();
    writeProfiles();
    for (Map.Entry<String, TrainingSources> language : languages.entrySet()) {
      String code = language.getKey();
      Scope scope =
          new Scope(
              (variant, options, sentences, data) -> network(variant, options, code),
              Scope.Kind.AMONG_OTHERS,
              true);
      new TrainingRun(training.prefixed(code + ": "), code, licence)
          .run(
              planner.apply(scope),
              language.getValue(),
              Objects.requireNonNull(completed.get(code)));
    }
    Manifest.addLanguages(folder, languages.keySet());
    FileUtils.deleteDirectory(TrainingSources.checkpoints(folder).toFile());
  }

  /**
   * The languages of a folder share files, which a run with only some of them would spoil for the
   * others.
   */
  private void requireNoOthers() throws IOException {
    List<String> others =
        !Files.isDirectory(folder)
            ? List.of()
            : new Catalogue(folder.toString())
                .languages().stream().filter(code -> !languages.containsKey(code)).toList();
    if (!others.isEmpty()) {
      throw new UsageException(
          folder
              + " also has models for "
              + String.join(", ", others)
              + ", which share files with those that would be trained; give their treebanks too, or choose another folder");
    }
  }

  private void writeProfiles() throws IOException {
    SortedMap<String, String> texts = new TreeMap<>();
    languages.forEach(
        (code, sources) -> texts.put(code, ConllText.of(sources.treebank().sentences()).text()));
    ModelFile.write(
        folder.resolve(LanguageProfiles.KIND.fileName(ModelKind.DEFAULT_VARIANT)),
        LanguageProfiles.KIND,
        provenance(),
        LanguageProfiles.learn(texts));
  }

  private Provenance provenance() {
    return new Provenance(Map.of())
        .with("languages", String.join(" ", languages.keySet()))
        .with("licence", licence);
  }

  private NetworkTrainer.Result network(String variant, NetworkOptions options, String language)
      throws IOException {
    if (!networksByVariant.containsKey(variant)) {
      networksByVariant.put(variant, trainNetwork(variant, options));
    }
    NetworkTrainer.Result own =
        Objects.requireNonNull(
            Objects.requireNonNull(networksByVariant.get(variant)).get(language));
    Manifest.addShared(folder.resolve(language), "../" + SHARED);
    return new NetworkTrainer.Result(own.untuned().withoutEncoder(variant), own.facts());
  }

  private Map<String, NetworkTrainer.Result> trainNetwork(String variant, NetworkOptions options)
      throws IOException {
    SortedMap<String, NetworkData> data = new TreeMap<>();
    for (Map.Entry<String, TrainingSources> language : completed.entrySet()) {
      TrainingSources sources = language.getValue();
      if (sources.reuse()
          && Files.exists(sources.folder().resolve(NeuralModel.KIND.fileName(variant)))) {
        throw new UsageException(
            "the languages learn one network together, so --reuse cannot keep that of "
                + language.getKey()
                + " and train another's");
      }
      data.put(language.getKey(), sources.forNetwork());
    }
    Map<String, NetworkTrainer.Result> results =
        NetworkSource.trainer(options, training).train(data, TrainingSources.checkpoints(folder));
    NetworkTrainer.Result any = results.values().iterator().next();
    Provenance facts = provenance().with("seed", training.seed()).with("options", options);
    for (Map.Entry<String, String> fact : any.facts().entrySet()) {
      facts =
          fact.getKey().startsWith("encoder") ? facts.with(fact.getKey(), fact.getValue()) : facts;
    }
    any.untuned().writeEncoder(folder.resolve(SHARED), variant, facts);
    Manifest.update(folder.resolve(SHARED), Provenance.UNSPECIFIED, Map.of());
    return results;
  }
}

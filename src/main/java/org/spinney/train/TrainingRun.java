package org.spinney.train;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.spinney.files.AtomicFile;
import org.spinney.learn.Training;
import org.spinney.store.Lineup;
import org.spinney.store.Manifest;
import org.spinney.store.Provenance;

/** Carries out a plan, and writes the models to a folder with the facts of their making. */
record TrainingRun(Training training, String language, String licence) {

  /** Trains all the models before it writes any, so that an interrupted run leaves no mixture. */
  void run(TrainingPlan plan, TrainingSources sources) throws IOException {
    requireWritable(sources.folder());
    run(plan, sources, new Completion(sources, training, false).completed());
  }

  /**
   * Does the same with sources that have been completed, and records the facts of those that were
   * given.
   */
  void run(TrainingPlan plan, TrainingSources given, TrainingSources sources) throws IOException {
    plan.requireSuitable(sources);
    Path folder = sources.folder();
    Base base = sources.base();
    TrainingData data =
        new TrainingData(
            sources,
            training,
            base == null
                ? provenance(given.treebank())
                : provenance(given.treebank()).with("base", base.name()));
    Map<String, Lineup> lineups = new HashMap<>();
    for (Recipe<?> recipe : plan.train(data)) {
      if (recipe.reusable(data).isEmpty()) {
        recipe.write(data, folder);
        training.progress().report("wrote " + folder.resolve(recipe.file()));
      } else {
        training.progress().report("kept " + folder.resolve(recipe.file()));
      }
      if (recipe.model(data) instanceof Lineup.Owner ensemble) {
        lineups.put(recipe.file(), ensemble.lineup());
      }
    }
    Manifest.update(folder, language, lineups);
    if (plan.hasNetwork()) {
      FileUtils.deleteDirectory(sources.checkpoints().toFile());
    }
  }

  private Provenance provenance(Treebank treebank) {
    return new Provenance(Map.of())
        .with("language", language)
        .with("licence", licence)
        .with("sentences", treebank.sentences().size())
        .with(
            "words",
            treebank.sentences().stream().mapToLong(sentence -> sentence.words().size()).sum())
        .with("data SHA-256", treebank.digest())
        .with("seed", training.seed());
  }

  /** Fails now, and not after minutes of training, if the models could not be written. */
  static void requireWritable(Path folder) throws IOException {
    Path existing = AtomicFile.nearestFolder(folder);
    if (!Files.isWritable(existing)) {
      throw new AccessDeniedException(existing.toString());
    }
  }
}

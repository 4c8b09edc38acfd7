package org.spinney.neural;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.spinney.format.FormatException;
import org.spinney.learn.Training;

/** Has Python fine-tune a network, and collects what it exports. */
public record NetworkTrainer(NetworkOptions options, Python python, Training training) {
  /** The file that Python writes last. A job whose folder has it is done. */
  private static final String RESULT = "result.tsv";

  /** The dev scores of one treebank's heads. */
  private static final String SCORES = "scores.tsv";

  /** A network, with the facts of its making. */
  public record Result(NeuralModel untuned, Map<String, String> facts) {}

  /**
   * Trains a network, or goes on from where the same job was killed.
   *
   * @param checkpoints the folder under which the job keeps its files
   */
  public Result train(NetworkData data, Path checkpoints) throws IOException {
    Result result =
        Objects.requireNonNull(
            train(new TreeMap<>(Map.of(TrainingJob.ONLY, data)), checkpoints)
                .get(TrainingJob.ONLY));
    BaseNetwork base = data.base();
    if (base == null) {
      return result;
    }
    Map<String, String> facts = new LinkedHashMap<>(result.facts());
    facts.putAll(base.credit());
    return new Result(result.untuned().tunedLike(base.model()), facts);
  }

  /**
   * Does the same for several languages together. Their networks have one encoder, and each its own
   * heads.
   */
  public Map<String, Result> train(SortedMap<String, NetworkData> languages, Path checkpoints)
      throws IOException {
    OptionalDependencies.requireLibraries();
    languages.forEach(this::reportPartial);
    Path job = new TrainingJob(languages, options, training.seed()).writeUnder(checkpoints);
    if (!Files.exists(job.resolve(RESULT))) {
      python.run(job, training.progress());
    }
    Map<String, String> facts = new LinkedHashMap<>(Map.of("encoder", options.encoderName()));
    facts.putAll(facts(job.resolve(RESULT)));
    StoredEncoder encoder = encoder(job, facts);
    Map<String, Result> results = new TreeMap<>();
    for (Map.Entry<String, NetworkData> language : languages.entrySet()) {
      Path folder = job.resolve(language.getKey());
      Map<String, String> own = new LinkedHashMap<>(facts);
      own.putAll(Files.exists(folder.resolve(SCORES)) ? facts(folder.resolve(SCORES)) : Map.of());
      results.put(
          language.getKey(),
          new Result(
              NeuralModel.untuned(heads(folder, language.getValue().inventory()), encoder), own));
    }
    return results;
  }

  private void reportPartial(String language, NetworkData data) {
    if (data.partialSentences() > 0) {
      training
          .progress()
          .report(
              "network%s: %d sentences lie in stretches with far fewer features than the dev data, so what they leave out counts as unknown"
                  .formatted(
                      language.equals(TrainingJob.ONLY) ? "" : " for " + language,
                      data.partialSentences()));
    }
  }

  private static Map<String, String> facts(Path file) throws IOException {
    Map<String, String> facts = new LinkedHashMap<>();
    for (String line : Files.readAllLines(file)) {
      String[] fields = line.split("\t", 2);
      facts.put(fields[0], fields[fields.length - 1]);
    }
    return facts;
  }

  /** Reads the encoder, and takes the numbers of its vocabulary out of the facts. */
  private static StoredEncoder encoder(Path job, Map<String, String> facts) throws IOException {
    Vocabulary vocabulary =
        new Vocabulary(
            Files.readAllBytes(job.resolve("tokenizer.json")),
            takeNumber(facts, "begin", job),
            takeNumber(facts, "end", job),
            takeNumber(facts, "unknown", job),
            takeNumber(facts, "window", job));
    return new StoredEncoder(vocabulary, Files.readAllBytes(job.resolve(Encoder.GRAPH + ".onnx")));
  }

  private static StoredHeads heads(Path folder, Inventory inventory) throws IOException {
    Map<GraphName, byte[]> graphs = new EnumMap<>(GraphName.class);
    for (GraphName name : GraphName.of(inventory)) {
      graphs.put(name, Files.readAllBytes(folder.resolve(name + ".onnx")));
    }
    return new StoredHeads(inventory, graphs);
  }

  private static int takeNumber(Map<String, String> facts, String name, Path job)
      throws FormatException {
    String value = facts.remove(name);
    if (value == null || !value.matches("\\d{1,9}")) {
      throw new FormatException(job.resolve(RESULT).toString(), "it has no number for " + name);
    }
    return Integer.parseInt(value);
  }
}

package org.spinney.neural;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.spinney.format.FormatException;
import org.spinney.learn.Training;

/** Has Python fine-tune a network, and collects what it exports. */
public record NetworkTrainer(NetworkOptions options, Python python, Training training) {
  /** The file that Python writes last. A job whose folder has it is done. */
  private static final String RESULT = "result.tsv";

  /** A network, with the facts of its making. */
  public record Result(NeuralModel untuned, Map<String, String> facts) {}

  /**
   * Trains a network, or goes on from where the same job was killed.
   *
   * @param checkpoints the folder under which the job keeps its files
   */
  public Result train(List<AnnotatedSentence> train, List<AnnotatedSentence> dev, Path checkpoints)
      throws IOException {
    OptionalDependencies.requireLibraries();
    Inventory inventory = Inventory.of(train);
    Path job =
        new TrainingJob(inventory, train, dev, options, training.seed()).writeUnder(checkpoints);
    if (!Files.exists(job.resolve(RESULT))) {
      python.run(job, training.progress());
    }
    Map<String, String> facts = new LinkedHashMap<>(Map.of("encoder", options.encoderName()));
    for (String line : Files.readAllLines(job.resolve(RESULT))) {
      String[] fields = line.split("\t", 2);
      facts.put(fields[0], fields[fields.length - 1]);
    }
    Vocabulary vocabulary =
        new Vocabulary(
            Files.readAllBytes(job.resolve("tokenizer.json")),
            takeNumber(facts, "begin", job),
            takeNumber(facts, "end", job),
            takeNumber(facts, "unknown", job),
            takeNumber(facts, "window", job));
    Map<GraphName, byte[]> graphs = new EnumMap<>(GraphName.class);
    for (GraphName name : GraphName.of(inventory)) {
      graphs.put(name, Files.readAllBytes(job.resolve(name + ".onnx")));
    }
    StoredEncoder encoder =
        new StoredEncoder(vocabulary, Files.readAllBytes(job.resolve(Encoder.GRAPH + ".onnx")));
    return new Result(NeuralModel.untuned(new StoredHeads(inventory, graphs), encoder), facts);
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

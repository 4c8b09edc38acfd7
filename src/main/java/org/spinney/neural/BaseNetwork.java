package org.spinney.neural;

import java.io.IOException;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.spinney.store.ModelFile;
import org.spinney.store.Models;

/**
 * A trained network that is to be adapted to another treebank.
 *
 * @param credit the facts that name its pretrained encoder
 * @param sameLanguage whether it has learned the treebank's language, so that its tags and labels
 *     are kept
 */
public record BaseNetwork(
    NeuralModel model, StoredEncoder encoder, Map<String, String> credit, boolean sameLanguage) {
  /** Loads a variant of the network among some models. */
  public static BaseNetwork load(Models models, String variant, boolean sameLanguage)
      throws IOException {
    NeuralModel model = NeuralModel.load(models, variant);
    URI file =
        Objects.requireNonNull(
            models.catalogue().find(models.language(), NeuralModel.KIND.fileName(variant)));
    Map<String, String> credit = new LinkedHashMap<>(ModelFile.read(file).provenance().facts());
    credit.keySet().removeIf(fact -> !fact.startsWith(Encoder.GRAPH));
    return new BaseNetwork(model, model.encoder().find(models), credit, sameLanguage);
  }

  /** Returns the inventory of the adapted network, given that of its treebank. */
  Inventory inventoryWith(Inventory own) {
    return sameLanguage ? model.heads().inventory().plus(own) : own;
  }

  /** Returns the fields of Python's {@code Base}. */
  Map<String, Object> fields(Inventory adapted) {
    Vocabulary vocabulary = encoder.vocabulary();
    return new TreeMap<>(
        Map.of(
            "begin",
            vocabulary.begin(),
            "end",
            vocabulary.end(),
            "unknown",
            vocabulary.unknown(),
            "window",
            vocabulary.window(),
            "likes",
            adapted.likesIn(model.heads().inventory())));
  }

  /** Returns the files that Python reads, by their paths in a job's folder. */
  Map<String, byte[]> files() {
    Map<String, byte[]> files = new TreeMap<>();
    files.put("tokenizer.json", encoder.vocabulary().tokenizer());
    files.put(Encoder.GRAPH + ".onnx", encoder.graph());
    model
        .heads()
        .graphs()
        .forEach(
            (name, graph) -> {
              files.put("base/" + name + ".onnx", graph);
              // A head that the treebank has no annotation for stays as it is.
              files.put(name + ".onnx", graph);
            });
    return files;
  }
}

package org.spinney.neural;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.spinney.store.Coordinates;
import org.spinney.store.ModelException;
import org.spinney.store.Models;

/** What a project must add to use the neural parser, since the linear ones need none of it. */
public final class OptionalDependencies {
  /** A class of each library, by its artifact. */
  private static final SortedMap<String, String> LIBRARIES =
      new TreeMap<>(
          Map.of(
              "onnxruntime",
              "ai/onnxruntime/OrtEnvironment",
              "tokenizers",
              "ai/djl/huggingface/tokenizers/HuggingFaceTokenizer"));

  private OptionalDependencies() {}

  /** Fails unless a network can be run. */
  public static void requireLibraries() throws IOException {
    require(missingLibraries());
    NativeLibraries.load();
  }

  /** Does the same, and fails too if a network's file is in a jar that the class path lacks. */
  static void require(Models models, String file) throws IOException {
    List<String> missing = missingLibraries();
    models.catalogue().dependency(models.language(), file).ifPresent(missing::add);
    require(missing);
  }

  private static List<String> missingLibraries() throws IOException {
    List<String> missing = new ArrayList<>();
    for (Map.Entry<String, String> library : LIBRARIES.entrySet()) {
      if (OptionalDependencies.class.getResource("/" + library.getValue() + ".class") == null) {
        missing.add(Coordinates.of(library.getKey()));
      }
    }
    return missing;
  }

  private static void require(List<String> missing) throws ModelException {
    if (!missing.isEmpty()) {
      throw new ModelException(
          "the neural parser",
          "add these dependencies, as examples/neural does: " + String.join(", ", missing));
    }
  }
}

package org.spinney.neural;

import java.io.File;

/**
 * How to fine-tune a network.
 *
 * @param encoder the name of a pretrained encoder on the Hugging Face hub, or its folder
 * @param layers the most layers of it that are kept, from the lowest up
 * @param learningRate the peak rate for the encoder's own weights
 * @param student whether only the encoder's embeddings are kept, under so many recurrent layers
 */
public record NetworkOptions(
    String encoder, int layers, int passes, float learningRate, boolean student) {
  public static final int ALL_LAYERS = Integer.MAX_VALUE;

  /** What the included English network was trained with. */
  public static final NetworkOptions DEFAULT =
      new NetworkOptions("sentence-transformers/all-MiniLM-L12-v2", ALL_LAYERS, 14, 2e-4f, false);

  /** For the small network of the pipeline {@code compact}. */
  public static final NetworkOptions STUDENT =
      new NetworkOptions(DEFAULT.encoder(), 2, 33, 2e-3f, true);

  /** What the included network for several languages was trained with. */
  public static final NetworkOptions MULTILINGUAL =
      new NetworkOptions(
          "sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2", 6, 3, 3e-4f, false);

  /**
   * What a network is adapted with. It keeps its encoder, and the rate is that of its new heads.
   */
  public static final NetworkOptions ADAPTING =
      new NetworkOptions("of the base", ALL_LAYERS, 30, 1e-3f, false);

  public NetworkOptions {
    if (layers < 1) {
      throw new IllegalArgumentException("layers must be at least 1");
    }
    if (passes < 1 || !(learningRate > 0 && learningRate < 1)) {
      throw new IllegalArgumentException(
          "passes must be at least 1, and learningRate between 0 and 1");
    }
  }

  /** Returns the layers that suit another encoder, or the same. */
  public int layersFor(String other) {
    return student || other.equals(encoder) ? layers : ALL_LAYERS;
  }

  /** Returns the encoder as a process in any working folder can find it. */
  String encoderLocation() {
    File folder = new File(encoder);
    return folder.isDirectory() ? folder.getAbsolutePath() : encoder;
  }

  /** Returns what a model calls its encoder, which for a folder is the last part of its path. */
  String encoderName() {
    File folder = new File(encoder);
    return folder.isDirectory() ? folder.getAbsoluteFile().getName() : encoder;
  }

  @Override
  public String toString() {
    String kept = layers == ALL_LAYERS ? "" : "layers=" + layers + " ";
    return kept + "passes=" + passes + " learningRate=" + learningRate;
  }
}

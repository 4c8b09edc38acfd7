package org.spinney.neural;

import java.io.File;

/**
 * How to fine-tune a network.
 *
 * @param encoder the name of a pretrained encoder on the Hugging Face hub, or its folder
 * @param learningRate the peak rate for the encoder's own weights
 */
public record NetworkOptions(String encoder, int passes, float learningRate) {
  /** What the included English network was trained with. */
  public static final NetworkOptions DEFAULT =
      new NetworkOptions("sentence-transformers/all-MiniLM-L12-v2", 14, 2e-4f);

  /** What a network for several languages is trained with. */
  public static final NetworkOptions MULTILINGUAL =
      new NetworkOptions("sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2", 6, 3e-4f);

  /**
   * What a network is adapted with. It keeps its encoder, and the rate is that of its new heads.
   */
  public static final NetworkOptions ADAPTING = new NetworkOptions("of the base", 30, 1e-3f);

  public NetworkOptions {
    if (passes < 1 || !(learningRate > 0 && learningRate < 1)) {
      throw new IllegalArgumentException(
          "passes must be at least 1, and learningRate between 0 and 1");
    }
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
    return "passes=" + passes + " learningRate=" + learningRate;
  }
}

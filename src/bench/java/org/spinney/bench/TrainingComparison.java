package org.spinney.bench;

import java.nio.file.Path;
import java.util.Locale;

/** Times the training of MaltParser and of the {@code fast} pipeline in one run. */
public final class TrainingComparison {
  private TrainingComparison() {}

  /** Takes the folder to work in, which holds the peers' jars, and the train and dev treebanks. */
  public static void main(String[] args) throws Exception {
    Locale.setDefault(Locale.ROOT);
    Path folder = Path.of(args[0]).toAbsolutePath();
    Measurement malt =
        Measurement.of(
            new Peers(folder).maltTraining(Data.conll(Path.of(args[1]))),
            folder.resolve("malt.mco"));
    Path models = folder.resolve("fast");
    ProcessBuilder train =
        new ProcessBuilder(
            System.getProperty("spinney.command"),
            "train",
            "--pipeline",
            "fast",
            "--train",
            args[1],
            "--dev",
            args[2],
            "-o",
            models.toString());
    Measurement fast = Measurement.of(train.inheritIO(), models.resolve("tagger.model"));
    System.out.println("| Training | Time | x Malt | Peak memory |\n|---|--:|--:|--:|");
    print("MaltParser 1.9.2", malt, malt);
    print("Spinney `fast`", fast, malt);
  }

  private static void print(String name, Measurement own, Measurement malt) {
    System.out.printf(
        "| %s | %.0f s | %.1f | %,d MB |%n",
        name, own.seconds(), own.seconds() / malt.seconds(), own.peakMegabytes());
  }
}

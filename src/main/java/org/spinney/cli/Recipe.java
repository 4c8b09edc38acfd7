package org.spinney.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;
import org.spinney.store.ModelFile;
import org.spinney.store.ModelKind;
import org.spinney.store.Storable;

/** How to train the model of one engine. It is trained at most once, when it is first needed. */
final class Recipe<M extends Storable> {
  private final ModelKind<M> kind;
  private final String variant;
  private final Once<Trained<M>> trained;

  Recipe(ModelKind<M> kind, String variant, Function<TrainingData, Trained<M>> method) {
    this.kind = kind;
    this.variant = variant;
    this.trained = new Once<>(method);
  }

  /** Returns the name of the model's file. */
  String file() {
    return kind.fileName(variant);
  }

  M model(TrainingData data) {
    return trained.get(data).model();
  }

  void write(TrainingData data, Path folder) throws IOException {
    ModelFile.write(folder.resolve(file()), kind, trained.get(data).provenance(), model(data));
  }
}

package org.spinney.train;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.spinney.store.ModelFile;
import org.spinney.store.ModelKind;
import org.spinney.store.Provenance;
import org.spinney.store.Storable;

/** How to train the model of one engine. It is trained at most once, when it is first needed. */
final class Recipe<M extends Storable> {
  private final ModelKind<M> kind;
  private final String variant;
  private final Function<TrainingData, Trained<M>> method;
  private final Lazy<Trained<M>> trained;

  private final Writer<M> writer;
  private final Predicate<TrainingData> inherits;

  /** Writes a model into a folder. */
  @FunctionalInterface
  interface Writer<M> {
    void write(M model, Path folder, String variant, Provenance provenance) throws IOException;
  }

  /** Takes a model that is one file. */
  Recipe(ModelKind<M> kind, String variant, Function<TrainingData, Trained<M>> method) {
    this(
        kind,
        variant,
        method,
        (model, folder, name, facts) ->
            ModelFile.write(folder.resolve(kind.fileName(name)), kind, facts, model));
  }

  Recipe(
      ModelKind<M> kind,
      String variant,
      Function<TrainingData, Trained<M>> method,
      Writer<M> writer) {
    this(kind, variant, method, writer, data -> false);
  }

  private Recipe(
      ModelKind<M> kind,
      String variant,
      Function<TrainingData, Trained<M>> method,
      Writer<M> writer,
      Predicate<TrainingData> inherits) {
    this.inherits = inherits;
    this.method = method;
    this.writer = writer;
    this.kind = kind;
    this.variant = variant;
    this.trained =
        new Lazy<>(
            data ->
                reusable(data)
                    .map(Path::toUri)
                    .or(() -> inherited(data))
                    .map(this::read)
                    .orElseGet(() -> method.apply(data)));
  }

  /** Trains some models side by side, in the run's threads. */
  static void trainTogether(List<? extends Recipe<?>> recipes, TrainingData data) {
    data.training().inParallel(recipes.size(), i -> recipes.get(i).model(data));
  }

  /** Returns the file that is kept instead of training this model, if there is one. */
  Optional<Path> reusable(TrainingData data) {
    TrainingSources sources = data.sources();
    return Optional.of(sources.folder().resolve(file()))
        .filter(path -> sources.reuse() && Files.exists(path));
  }

  /**
   * Returns this recipe, except that the model of any base is taken as it is where a condition
   * holds.
   */
  Recipe<M> inheritedIf(Predicate<TrainingData> condition) {
    return new Recipe<>(kind, variant, method, writer, condition);
  }

  private Optional<URI> inherited(TrainingData data) {
    return Optional.ofNullable(data.sources().base())
        .flatMap(base -> base.file(kind, variant))
        .filter(file -> inherits.test(data));
  }

  private Trained<M> read(URI file) {
    try {
      ModelFile stored = ModelFile.read(file);
      return new Trained<>(stored.model(kind), stored.provenance());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the name of the model's file. */
  String file() {
    return kind.fileName(variant);
  }

  /** Returns the recipe for the same model under the name of another variant. */
  Recipe<M> as(String otherVariant) {
    return otherVariant.equals(variant)
        ? this
        : new Recipe<>(kind, otherVariant, trained::get, writer);
  }

  M model(TrainingData data) {
    return trained.get(data).model();
  }

  void write(TrainingData data, Path folder) throws IOException {
    writer.write(model(data), folder, variant, trained.get(data).provenance());
  }
}

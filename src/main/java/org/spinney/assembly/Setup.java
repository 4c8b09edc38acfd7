package org.spinney.assembly;

import java.io.IOException;
import java.util.List;
import org.apache.commons.io.function.IOFunction;
import org.apache.commons.io.function.IOPredicate;
import org.spinney.store.ModelKind;
import org.spinney.store.Models;
import org.spinney.store.Storable;

/**
 * An engine whose parameters have been checked, and that has loaded nothing yet.
 *
 * @param needs gives the names of the files that it cannot do without
 * @param suits tells whether models that have those files have also learned what the engine is
 *     asked for
 */
public record Setup<S extends Stage>(
    IOFunction<Models, List<String>> needs,
    IOPredicate<Models> suits,
    IOFunction<Models, S> loader) {
  /** For an engine that any models with its files suit. */
  public Setup(IOFunction<Models, List<String>> needs, IOFunction<Models, S> loader) {
    this(needs, models -> true, loader);
  }

  /** Makes a stage of the one model that it needs. */
  @FunctionalInterface
  interface Maker<M, S> {
    S make(M model, Models beside) throws IOException;
  }

  /** Returns the setup of an engine that needs one model. */
  static <M extends Storable, S extends Stage> Setup<S> of(
      ModelKind<M> kind, String variant, Maker<M, S> maker) {
    return new Setup<>(
        models -> List.of(kind.fileName(variant)),
        models -> maker.make(models.load(kind, variant), models));
  }

  /** Loads the stage, which the caller must close. */
  public S load(Models models) throws IOException {
    return loader.apply(models);
  }
}

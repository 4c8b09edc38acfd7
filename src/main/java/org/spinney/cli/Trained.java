package org.spinney.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.spinney.store.ModelFile;
import org.spinney.store.ModelKind;
import org.spinney.store.Provenance;
import org.spinney.store.Storable;

/** A model that is ready to be written. */
record Trained<M extends Storable>(ModelKind<M> kind, M model, Provenance provenance) {

  Trained<M> with(String fact, Object value) {
    return new Trained<>(kind, model, provenance.with(fact, value));
  }

  void write(Path file) throws IOException {
    ModelFile.write(file, kind, provenance, model);
  }
}

package org.spinney.store;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One language's models in a {@link Catalogue}, which work together. Each is loaded once for the
 * JVM.
 *
 * @param location a folder or one model file, as a path or a {@code file:} or {@code classpath:}
 *     URL; or null for the included models
 */
public record Models(String language, @Nullable String location) {
  public Catalogue catalogue() {
    return new Catalogue(location);
  }

  /** Returns the model of a kind and variant. If the location is one file, it is that file. */
  public <M extends Storable> M load(ModelKind<M> kind, String variant) throws IOException {
    return ModelCache.load(catalogue().locate(language, kind.fileName(variant)), kind);
  }

  /** Returns a model that may be missing. If the location is one file, it is in the same folder. */
  public <M extends Storable> Optional<M> findBeside(ModelKind<M> kind, String variant)
      throws IOException {
    URI found = catalogue().find(language, kind.fileName(variant));
    return found == null ? Optional.empty() : Optional.of(ModelCache.load(found, kind));
  }

  /** Returns the checksum of a file that has been loaded, which tells its model from any other. */
  public Optional<String> version(String file) throws IOException {
    return ModelCache.checksum(catalogue().locate(language, file));
  }

  /** Returns the language that these models were trained for, if that is known. */
  public Optional<String> trainedLanguage() throws IOException {
    return catalogue().isByLanguage()
        ? Optional.of(language)
        : catalogue().manifest(language).language();
  }

  /** Returns those of some files that are not among these models. */
  public List<String> lacking(Collection<String> files) throws IOException {
    List<String> lacking = new ArrayList<>();
    for (String file : files) {
      if (catalogue().find(language, file) == null) {
        lacking.add(file);
      }
    }
    return lacking;
  }

  /** Returns the location if it is one file on disk, and otherwise null. */
  public @Nullable Path file() throws ModelException {
    Location named = location == null ? null : Location.parse(location, language);
    if (named != null && named.file() != null && named.folder() instanceof Folder.OnDisk disk) {
      Path file = disk.path().resolve(named.file());
      return Files.isRegularFile(file) ? file : null;
    }
    return null;
  }
}

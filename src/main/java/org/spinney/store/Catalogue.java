package org.spinney.store;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Says which languages have models, and where the files of each are. It reads manifests, and loads
 * no model.
 *
 * @param location a folder or one model file that a user has named; or null for the models that are
 *     included on the class path
 */
public record Catalogue(@Nullable String location) {
  /**
   * The models on the class path, where each language has a folder under {@code
   * org/spinney/models/}.
   */
  public static final Catalogue INCLUDED = new Catalogue(null);

  /** The language of a document that names none. */
  public static final String DEFAULT_LANGUAGE = "en";

  private static final String NETWORK = "neural" + ModelFile.SUFFIX;
  private static final Folder.OnClassPath ROOT = new Folder.OnClassPath("org/spinney/models");

  /**
   * Returns the models of a language. A location that is not divided by language has the same for
   * all.
   */
  public Models models(String language) {
    return new Models(language, location);
  }

  /**
   * Returns the languages that the manifests name, sorted. There are none if the location is not
   * divided by language.
   */
  public List<String> languages() throws IOException {
    return roots().stream().flatMap(root -> root.languages().stream()).distinct().sorted().toList();
  }

  /** Tells whether the models to load depend on the language. */
  public boolean isByLanguage() throws IOException {
    return location == null || isPattern() || !languages().isEmpty();
  }

  private boolean isPattern() {
    return location != null && location.contains(Location.LANGUAGE);
  }

  private List<Manifest> roots() throws IOException {
    if (isPattern()) {
      return List.of();
    } else if (location != null) {
      Location named = Location.parse(location);
      return named.file() == null
          ? List.of(Manifest.read(named.folder().find(Manifest.FILE)))
          : List.of();
    }
    List<Manifest> manifests = new ArrayList<>();
    for (URI file : ROOT.findAll(Manifest.FILE)) {
      manifests.add(Manifest.read(file));
    }
    return manifests;
  }

  /** Returns the manifest of a language's folder. */
  public Manifest manifest(String language) throws IOException {
    URI own = folder(language).find(Manifest.FILE);
    return Manifest.read(
        own != null ? own : folder(LanguageCodes.shortest(language)).find(Manifest.FILE));
  }

  private Folder folder(String language) throws IOException {
    Folder root = location == null ? ROOT : Location.parse(location, language).folder();
    return isByLanguage() && !isPattern() ? root.resolve(LanguageCodes.primary(language)) : root;
  }

  /** Returns a model that is for all the languages, and lies beside their folders. */
  public <M extends Storable> Optional<M> findCommon(ModelKind<M> kind) throws IOException {
    URI found =
        isPattern()
            ? null
            : (location == null ? ROOT : Location.parse(location).folder())
                .find(kind.fileName(ModelKind.DEFAULT_VARIANT));
    return found == null ? Optional.empty() : Optional.of(ModelCache.load(found, kind));
  }

  /**
   * Returns where a language's file is, in its own folder or in one that it shares; or null if it
   * has none.
   */
  public @Nullable URI find(String language, String file) throws IOException {
    URI found = findAsWritten(language, file);
    String shortest = LanguageCodes.shortest(language);
    return found != null || shortest.equals(LanguageCodes.primary(language))
        ? found
        : findAsWritten(shortest, file);
  }

  private @Nullable URI findAsWritten(String language, String file) throws IOException {
    Folder own = folder(language);
    URI found = own.find(file);
    return found != null
        ? found
        : manifest(language).shares().stream()
            .map(shared -> own.resolve(shared).find(file))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
  }

  /**
   * Returns where the model of some name is, or says why there is none. A location that is one file
   * stands for any name.
   */
  URI locate(String language, String file) throws IOException {
    Location named = location == null ? null : Location.parse(location, language);
    URI found =
        named != null && named.file() != null
            ? named.folder().find(named.file())
            : find(language, file);
    if (found != null) {
      return found;
    } else if (location == null || named == null) {
      throw new LanguageException(
          file,
          dependency(language, file)
              .map(jar -> "it is not on the class path; add the dependency " + jar)
              .orElse(notIncluded(language)));
    } else if (isPattern()) {
      throw new LanguageException(file, location + " has none for the language '" + language + "'");
    } else if (isByLanguage()) {
      throw new LanguageException(
          file,
          location
              + " has none for the language '"
              + language
              + "'; its languages are "
              + String.join(", ", languages()));
    } else if (named.folder() instanceof Folder.OnDisk disk) {
      throw named.file() == null
          ? new ModelException(
              disk.path().resolve(file).toAbsolutePath().toString(), "no such model file")
          : new ModelException(location, "no such model file or folder");
    }
    throw new ModelException(
        location,
        named.folder() instanceof Folder.InJar
            ? "no such model in the jar"
            : "no such model on the class path");
  }

  private String notIncluded(String language) throws IOException {
    boolean hasNetwork =
        !language.equals(DEFAULT_LANGUAGE) && manifest(language).models().contains(NETWORK);
    return "none is included for the language '%s'; %strain one and give its location"
        .formatted(language, hasNetwork ? "use the pipeline neural, or " : "");
  }

  /**
   * Returns the Maven dependency that would bring an included model which the class path lacks, if
   * there is one.
   */
  public Optional<String> dependency(String language, String file) throws IOException {
    if (location != null
        || find(language, file) != null
        || !manifest(language).models().contains(file)) {
      return Optional.empty();
    }
    String path = LanguageCodes.shortest(language) + "/" + file;
    for (Manifest root : roots()) {
      Optional<String> classifier = root.jarOf(path);
      if (classifier.isPresent()) {
        return Optional.of(Coordinates.of("spinney") + " with the classifier " + classifier.get());
      }
    }
    return Optional.empty();
  }
}

package org.spinney.store;

import java.io.File;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;

/** A folder of models, on disk or on the class path. */
sealed interface Folder {
  /** Returns where a file of this folder is, or null if it has none of that name. */
  @Nullable URI find(String file);

  /** Returns another folder by its path from this one, with slashes. */
  Folder resolve(String relative);

  /** A folder on disk. */
  record OnDisk(Path path) implements Folder {
    @Override
    public @Nullable URI find(String file) {
      return new File(path.toAbsolutePath().toFile(), file).exists()
          ? path.resolve(file).toUri()
          : null;
    }

    @Override
    public Folder resolve(String relative) {
      return new OnDisk(path.resolve(relative));
    }
  }

  /** A folder on the class path, whose files may be in several jars. */
  record OnClassPath(String resource) implements Folder {
    @Override
    public @Nullable URI find(String file) {
      return loaders()
          .map(loader -> loader.getResource(path(file)))
          .filter(Objects::nonNull)
          .findFirst()
          .map(OnClassPath::uri)
          .orElse(null);
    }

    /** Returns the file of a name in every jar that has one. */
    List<URI> findAll(String file) {
      return loaders()
          .flatMap(loader -> loader.resources(path(file)))
          .map(OnClassPath::uri)
          .distinct()
          .toList();
    }

    @Override
    public Folder resolve(String relative) {
      return new OnClassPath(
          Objects.requireNonNullElse(
              FilenameUtils.normalizeNoEndSeparator(path(relative), true), path(relative)));
    }

    private String path(String file) {
      return resource.isEmpty() ? file : resource + "/" + file;
    }

    /** The thread's loader has what {@code --classpath} or a container adds. */
    private static Stream<ClassLoader> loaders() {
      return Stream.of(
              Folder.class.getClassLoader(), Thread.currentThread().getContextClassLoader())
          .filter(Objects::nonNull);
    }

    private static URI uri(URL url) {
      return URI.create(url.toString().replace(" ", "%20"));
    }
  }
}

package org.spinney.store;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;

/** A folder of models, on disk, in a jar or on the class path. */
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

  /**
   * Returns the name of something in a folder of a jar or of the class path, whose root has the
   * empty name.
   */
  private static String below(String folder, String relative) {
    String joined = folder.isEmpty() ? relative : folder + "/" + relative;
    return Objects.requireNonNullElse(FilenameUtils.normalizeNoEndSeparator(joined, true), joined);
  }

  /** A folder in one jar on disk. A jar that cannot be read has no files. */
  record InJar(Path jar, String folder) implements Folder {
    @Override
    public @Nullable URI find(String file) {
      String entry = below(folder, file);
      try (ZipFile zip = new ZipFile(jar.toFile())) {
        return zip.getEntry(entry) == null
            ? null
            : URI.create("jar:" + jar.toUri() + "!/" + entry.replace(" ", "%20"));
      } catch (IOException e) {
        return null;
      }
    }

    @Override
    public Folder resolve(String relative) {
      return new InJar(jar, below(folder, relative));
    }
  }

  /** A folder on the class path, whose files may be in several jars. */
  record OnClassPath(String resource) implements Folder {
    @Override
    public @Nullable URI find(String file) {
      return loaders()
          .map(loader -> loader.getResource(below(resource, file)))
          .filter(Objects::nonNull)
          .findFirst()
          .map(OnClassPath::uri)
          .orElse(null);
    }

    /** Returns the file of a name in every jar that has one. */
    List<URI> findAll(String file) {
      return loaders()
          .flatMap(loader -> loader.resources(below(resource, file)))
          .map(OnClassPath::uri)
          .distinct()
          .toList();
    }

    @Override
    public Folder resolve(String relative) {
      return new OnClassPath(below(resource, relative));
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

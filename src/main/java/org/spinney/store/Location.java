package org.spinney.store;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;

/**
 * What a user gives as the location of models: a path, or a {@code file:} or {@code classpath:}
 * URL.
 *
 * @param folder the folder that it names, or that its file is in
 * @param file the name of the one file that it names, or null if it is a folder
 */
record Location(Folder folder, @Nullable String file) {
  private static final String CLASS_PATH = "classpath:";

  static Location parse(String text) throws ModelException {
    if (text.startsWith(CLASS_PATH)) {
      String resource = text.substring(CLASS_PATH.length()).replaceAll("^/+|/+$", "");
      return resource.endsWith(ModelFile.SUFFIX)
          ? new Location(
              new Folder.OnClassPath(FilenameUtils.getPathNoEndSeparator(resource)),
              FilenameUtils.getName(resource))
          : new Location(new Folder.OnClassPath(resource), null);
    }
    try {
      Path path = text.startsWith("file:") ? Path.of(URI.create(text)) : Path.of(text);
      return Files.isDirectory(path) || path.getFileName() == null
          ? new Location(new Folder.OnDisk(path), null)
          : new Location(new Folder.OnDisk(path.resolveSibling("")), path.getFileName().toString());
    } catch (IllegalArgumentException e) {
      throw new ModelException(text, "not a valid location: " + e.getMessage());
    }
  }
}

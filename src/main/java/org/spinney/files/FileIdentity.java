package org.spinney.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;

/** What a file or folder is on disk. It is the same under every name and link that leads there. */
public record FileIdentity(Object key) {
  /**
   * Returns the identity of a regular file or a folder, or nothing for a missing path, a pipe or a
   * device.
   */
  public static Optional<FileIdentity> of(Path path) throws IOException {
    if (!Files.exists(path)) {
      return Optional.empty();
    }
    BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
    if (attributes.isOther()) {
      return Optional.empty();
    }
    return Optional.of(
        new FileIdentity(attributes.fileKey() == null ? path.toRealPath() : attributes.fileKey()));
  }

  /** Tells whether a path is a folder or lies below it, once all links are followed. */
  public static boolean isWithin(Path path, Path folder) throws IOException {
    return Files.exists(path)
        && Files.isDirectory(folder)
        && path.toRealPath().startsWith(folder.toRealPath());
  }
}

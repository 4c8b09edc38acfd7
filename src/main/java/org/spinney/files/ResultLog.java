package org.spinney.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * Tells Spinney's own results from the inputs that they lie among, so that a second run neither
 * reads them nor refuses to replace them.
 *
 * <p>A hidden file in the result's folder lists the SHA-256 of each. A result that somebody has
 * edited is no longer on the list.
 */
public final class ResultLog {
  private static final String NAME = ".spinney-results";

  private ResultLog() {}

  /** Records a finished result, if it lies in one of the folders that a run was told to read. */
  public static void addIfAmong(List<Path> inputs, Path result) throws IOException {
    for (Path input : inputs) {
      if (Files.isRegularFile(result) && FileIdentity.isWithin(result, input)) {
        Files.writeString(
            beside(result),
            digest(result) + "\n",
            StandardOpenOption.CREATE,
            StandardOpenOption.APPEND);
        return;
      }
    }
  }

  /** Returns those of some files that an earlier run wrote, and that are still as it left them. */
  public static Set<Path> unchanged(Collection<Path> files) throws IOException {
    Map<Path, Set<String>> logs = new HashMap<>();
    Set<Path> found = new HashSet<>();
    for (Path file : files) {
      Path log = beside(file);
      if (Files.exists(log) && !logs.containsKey(log)) {
        logs.put(log, Set.copyOf(Files.readAllLines(log, StandardCharsets.ISO_8859_1)));
      }
      Set<String> digests = logs.get(log);
      if (digests != null && digests.contains(digest(file))) {
        found.add(file);
      }
    }
    return found;
  }

  private static Path beside(Path result) throws IOException {
    return result.toRealPath().resolveSibling(NAME);
  }

  private static String digest(Path file) throws IOException {
    try (InputStream bytes = Files.newInputStream(file)) {
      return DigestUtils.sha256Hex(bytes);
    }
  }
}

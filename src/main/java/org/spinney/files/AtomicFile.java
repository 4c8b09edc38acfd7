package org.spinney.files;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.spinney.format.FormatException;

/**
 * A file that appears whole or not at all. Bytes go to a hidden file beside it, which {@link
 * #commit} renames and {@link #close} otherwise removes.
 */
public final class AtomicFile implements Closeable {
  private static final Pattern DRAFT =
      Pattern.compile("\\.spinney-(\\d{1,18})-\\p{XDigit}+\\.part");

  private final Path target;
  private final Path draft;
  private final OutputStream unbuffered;
  private final OutputStream stream;
  private final Thread cleanUpOnExit = new Thread(this::discard);

  /** Starts to write a file, and creates its folder if need be. */
  public AtomicFile(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FormatException(file.toString(), "is a folder, not a file");
    }
    // A rename would replace a link instead of its file, and a device or pipe with a plain file.
    boolean special = Files.exists(file) && !Files.isRegularFile(file);
    target = Files.isRegularFile(file) ? file.toRealPath() : file.toAbsolutePath();
    draft = special ? target : draftBeside(target);
    unbuffered = create(draft, file);
    stream = new BufferedOutputStream(OutputException.naming(file.toString(), unbuffered), 1 << 16);
    Runtime.getRuntime().addShutdownHook(cleanUpOnExit);
  }

  private static Path draftBeside(Path target) {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    return target.resolveSibling(
        ".spinney-" + ProcessHandle.current().pid() + "-" + unique + ".part");
  }

  private static OutputStream create(Path draft, Path file) throws IOException {
    Path folder = Objects.requireNonNull(draft.getParent());
    try {
      if (!nearestFolder(folder).equals(folder)) {
        Files.createDirectories(folder);
      }
      return Files.newOutputStream(draft);
    } catch (AccessDeniedException e) {
      throw new AccessDeniedException(file.toString());
    } catch (FileAlreadyExistsException | NoSuchFileException e) {
      throw e;
    } catch (IOException e) {
      throw new OutputException(file.toString(), e);
    }
  }

  /** Returns a folder if it exists, or else the nearest above it. It fails if that is a file. */
  public static Path nearestFolder(Path folder) throws FileAlreadyExistsException {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing)) {
      existing = Objects.requireNonNull(existing.getParent());
    }
    if (!Files.isDirectory(existing)) {
      throw new FileAlreadyExistsException(existing.toString());
    }
    return existing;
  }

  /** Removes the drafts in a folder that processes left when they were killed outright. */
  public static void removeStaleDrafts(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return;
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, ".spinney-*")) {
      for (Path file : files) {
        Matcher name = DRAFT.matcher(file.getFileName().toString());
        if (name.matches() && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
          Files.deleteIfExists(file);
        }
      }
    }
  }

  /** Returns the folder that the file appears in, or null if it is a device or a pipe. */
  @Nullable Path folder() {
    return draft.equals(target) ? null : target.getParent();
  }

  public OutputStream stream() {
    return stream;
  }

  /** Puts what was written in the file's place. */
  public void commit() throws IOException {
    stream.close();
    if (!draft.equals(target)) {
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      unbuffered.close();
    } finally {
      discard();
      Runtime.getRuntime().removeShutdownHook(cleanUpOnExit);
    }
  }

  private void discard() {
    if (!draft.equals(target)) {
      draft.toFile().delete();
    }
  }
}

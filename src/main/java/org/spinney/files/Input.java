package org.spinney.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spinney.format.TextInput;

/**
 * A file to parse, or standard input.
 *
 * @param file the file, or null for standard input
 * @param collection the path that the user named it by: its own, or a folder's
 * @param standardInput what is read if there is no file
 */
public record Input(@Nullable Path file, @Nullable Path collection, InputStream standardInput) {
  /** The file beside XMI that declares its types. In a folder, it is no input. */
  public static final String TYPE_SYSTEM = "TypeSystem.xml";

  /** Expands files and folders. None, or "-", is standard input. */
  public static List<Input> of(List<Path> paths, InputStream standardInput) throws IOException {
    Input standard = new Input(null, null, standardInput);
    List<Input> inputs = new ArrayList<>();
    for (Path path : paths) {
      inputs.addAll(path.toString().equals("-") ? List.of(standard) : under(path));
    }
    return paths.isEmpty() ? List.of(standard) : inputs;
  }

  /** Expands one file or folder. */
  public static List<Input> under(Path path) throws IOException {
    return InputFiles.under(path).stream()
        .filter(
            file ->
                file.equals(path) || !TYPE_SYSTEM.equalsIgnoreCase(file.getFileName().toString()))
        .map(file -> new Input(file, path, InputStream.nullInputStream()))
        .toList();
  }

  /** Tells whether this was found in a folder, and not named itself. */
  public boolean isInFolder() {
    return file != null && !file.equals(collection);
  }

  /** Returns the file on disk that this reads, which the shell may have made standard input. */
  public Optional<FileIdentity> identity() throws IOException {
    return file == null && !standardInput.equals(System.in)
        ? Optional.empty()
        : FileIdentity.of(file == null ? Path.of("/dev/stdin") : file);
  }

  /** Tells whether another program may be writing this as it goes. */
  public boolean isPipe() {
    return file == null || !Files.isRegularFile(file);
  }

  /** Returns where its result goes in an output folder. */
  public Path relative() {
    if (file == null || collection == null) {
      return Path.of("stdin");
    }
    return file.equals(collection) ? file.getFileName() : collection.relativize(file);
  }

  public String name() {
    return file == null ? "<stdin>" : file.toString();
  }

  public InputStream open() throws IOException {
    return file == null ? standardInput : TextInput.bytes(file);
  }
}

package org.spinney.files;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spinney.format.FormatException;

/**
 * The one output of a command, which must not destroy an input or be read as one.
 *
 * @param file the file, or null for standard output
 * @param overwrite whether the user allows it to replace an input
 */
public record SingleOutput(@Nullable Path file, OutputStream standardOutput, boolean overwrite) {
  /**
   * Returns the inputs to read. The output is left out of them if it merely lies in an input
   * folder.
   *
   * @throws FormatException if the output is an input that may not be replaced
   */
  public List<Input> readable(List<Input> inputs) throws IOException {
    Optional<FileIdentity> own = identity();
    if (own.isEmpty()) {
      return inputs;
    }
    List<Input> same = new ArrayList<>();
    List<Input> others = new ArrayList<>();
    for (Input input : inputs) {
      (input.identity().equals(own) ? same : others).add(input);
    }
    if (same.isEmpty()
        || (same.stream().allMatch(Input::isInFolder) && !others.isEmpty() && isExpendable())) {
      return others;
    } else if (file == null) {
      throw new FormatException(same.get(0).name(), "is both an input and standard output");
    } else if (!overwrite) {
      throw replaces(file, same.get(0));
    }
    return inputs;
  }

  /** Returns the refusal of an output that is an input. */
  public static FormatException replaces(Path output, Input input) {
    return new FormatException(
        output.toString(),
        "the output would replace the input "
            + input.name()
            + "; write elsewhere, or give --overwrite");
  }

  private boolean isExpendable() throws IOException {
    return file == null || overwrite || !ResultLog.unchanged(List.of(file)).isEmpty();
  }

  /** The shell may have sent standard output to a file. */
  private Optional<FileIdentity> identity() throws IOException {
    boolean ofProcess =
        standardOutput instanceof FileOutputStream stream
            && stream.getFD().equals(FileDescriptor.out);
    return file == null && !ofProcess
        ? Optional.empty()
        : FileIdentity.of(file == null ? Path.of("/dev/stdout") : file);
  }

  /** Starts to write. */
  public Output open() throws IOException {
    return new Output(file, standardOutput);
  }
}

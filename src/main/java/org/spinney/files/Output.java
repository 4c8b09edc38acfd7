package org.spinney.files;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.spinney.format.Compression;

/** Where bytes go: standard output, or a file that appears only when it is complete. */
public final class Output implements Closeable {
  private final @Nullable AtomicFile file;
  private final OutputStream out;
  private final String name;

  /**
   * Writes to a file, compressed if its name says so, or to standard output if {@code path} is
   * null.
   */
  public Output(@Nullable Path path, OutputStream standardOutput) throws IOException {
    name = path == null ? "<stdout>" : path.toString();
    file = path == null ? null : new AtomicFile(path);
    OutputStream plain =
        file == null
            ? new BufferedOutputStream(OutputException.naming(name, standardOutput), 1 << 16)
            : file.stream();
    out = path == null ? plain : Compression.compress(plain, name);
  }

  /** Writes to a file, compressed if its name says so. */
  public Output(Path path) throws IOException {
    this(path, OutputStream.nullOutputStream());
  }

  /** Returns what messages call this. */
  public String name() {
    return name;
  }

  /** Returns the folder that the output appears in, or null if it is no plain file. */
  public @Nullable Path folder() {
    return file == null ? null : file.folder();
  }

  public OutputStream stream() {
    return out;
  }

  /** Passes on what has been written, if somebody may be waiting for it. */
  public void show() throws IOException {
    if (file == null) {
      out.flush();
    }
  }

  public void commit() throws IOException {
    show();
    if (file != null) {
      out.close();
      file.commit();
      file.close();
    }
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}

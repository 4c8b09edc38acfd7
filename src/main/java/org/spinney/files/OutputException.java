package org.spinney.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import org.apache.commons.io.output.ProxyOutputStream;

/**
 * An output that cannot be written, as on a full disk. No other output of the run would fare
 * better.
 */
public final class OutputException extends IOException {
  public OutputException(String output, IOException cause) {
    super(
        output
            + ": cannot be written: "
            + (cause instanceof FileSystemException named ? named.getReason() : cause.getMessage()),
        cause);
  }

  /** Returns a stream whose faults name the output. */
  public static OutputStream naming(String output, OutputStream stream) {
    return new ProxyOutputStream(stream) {
      @Override
      protected void handleIOException(IOException fault) throws OutputException {
        throw new OutputException(output, fault);
      }
    };
  }
}

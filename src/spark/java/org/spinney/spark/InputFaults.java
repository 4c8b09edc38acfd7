package org.spinney.spark;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.io.input.ProxyInputStream;
import org.apache.hadoop.fs.FSError;
import org.spinney.format.FormatException;

/**
 * Turns whatever goes wrong in reading an input into a failure of that file, so that it cannot end
 * the job. The clients of HDFS and S3 have already tried again when they report a fault.
 */
final class InputFaults {
  private InputFaults() {}

  /** Opens a stream whose faults are all {@link FormatException}s. */
  static InputStream guard(String name, IOSupplier<InputStream> opener) throws FormatException {
    return new ProxyInputStream(attempt(name, opener)) {
      @Override
      public int read() throws FormatException {
        return attempt(name, in::read);
      }

      @Override
      public int read(byte[] buffer) throws FormatException {
        return read(buffer, 0, buffer.length);
      }

      @Override
      public int read(byte[] buffer, int offset, int length) throws FormatException {
        return attempt(name, () -> in.read(buffer, offset, length));
      }

      /** Hadoop would ask the file system, and a buffer asks this after every read. */
      @Override
      public int available() {
        return 0;
      }
    };
  }

  private static <T> T attempt(String name, IOSupplier<T> step) throws FormatException {
    try {
      return step.get();
    } catch (FormatException e) {
      throw e;
    } catch (OutOfMemoryError e) {
      // Hadoop's block codecs take the first four bytes of any file for the size of a buffer.
      throw new FormatException(name, "cannot be read: it is not compressed as its ending says");
    } catch (IOException | RuntimeException | LinkageError | FSError e) {
      throw new FormatException(name, "cannot be read: " + e.getMessage());
    }
  }
}

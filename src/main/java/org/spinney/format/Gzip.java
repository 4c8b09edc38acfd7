package org.spinney.format;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Reads compressed and plain streams alike. */
public final class Gzip {
  private static final int BUFFER_BYTES = 1 << 16;

  private Gzip() {}

  /** Returns the plain bytes of a stream, going by its content and not by a name. */
  static InputStream unwrap(InputStream stream, String name) throws IOException {
    BufferedInputStream bytes = new BufferedInputStream(stream, BUFFER_BYTES);
    bytes.mark(2);
    boolean compressed = bytes.read() == 0x1f && bytes.read() == 0x8b;
    bytes.reset();
    if (!compressed) {
      return bytes;
    }
    try {
      return new BufferedInputStream(new GZIPInputStream(bytes, BUFFER_BYTES), BUFFER_BYTES);
    } catch (ZipException | EOFException e) {
      throw damaged(name);
    }
  }

  /** Returns all the plain bytes of a stream. */
  public static byte[] readAll(InputStream stream, String name) throws IOException {
    try {
      return unwrap(stream, name).readAllBytes();
    } catch (ZipException | EOFException e) {
      throw damaged(name);
    }
  }

  static FormatException damaged(String name) {
    return new FormatException(name, "the gzip data is damaged or cut short");
  }
}

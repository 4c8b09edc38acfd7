package org.spinney.format;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.io.input.ProxyInputStream;
import org.apache.commons.io.input.TaggedInputStream;
import org.spinney.options.Choices;

/**
 * The plain bytes of a compressed stream. Data that is damaged or cut short anywhere is an error
 * that names the stream.
 */
final class Decompressed extends ProxyInputStream {
  private final Compression compression;
  private final TaggedInputStream stored;
  private final String name;

  Decompressed(InputStream stream, Compression compression, String name) throws IOException {
    super(InputStream.nullInputStream());
    this.compression = compression;
    this.name = name;
    stored =
        new TaggedInputStream(compression == Compression.ZSTD ? new LastByteApart(stream) : stream);
    // The header of an xz file may ask for any amount of memory.
    int kilobytes = (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 2 / 1024);
    try {
      in =
          new CompressorStreamFactory(true, kilobytes)
              .createCompressorInputStream(compression.codec(), stored);
    } catch (IOException fault) {
      handleIOException(fault);
    }
  }

  /**
   * Where an LZ4 file is cut after the size of a stored block, the decoder reports an end once
   * before it complains.
   */
  @Override
  protected void afterRead(int count) throws IOException {
    if (count < 0 && compression == Compression.LZ4 && in.read() >= 0) {
      throw new EOFException();
    }
  }

  /** A fault of the stream below is passed on as it is. Any other is one of the data. */
  @Override
  protected void handleIOException(IOException fault) throws IOException {
    stored.throwIfCauseOf(fault);
    String problem =
        fault instanceof MemoryLimitException
            ? "needs more memory than Java has been given"
            : "is damaged or cut short";
    throw new FormatException(name, "the " + Choices.name(compression) + " data " + problem);
  }

  /**
   * Gives the last byte of each read in a read of its own. Before version 1.6, which Spark does not
   * have yet, zstd-jni notices an unfinished frame only if it has read more bytes since the frame
   * before it ended.
   */
  private static final class LastByteApart extends PushbackInputStream {
    private LastByteApart(InputStream stream) {
      super(stream);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, pos == 0 ? Math.min(1, length) : length);
      if (count > 1) {
        unread(buffer[offset + --count]);
      }
      return count;
    }
  }
}

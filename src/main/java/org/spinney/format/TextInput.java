package org.spinney.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The characters of a file or stream, whichever way it was saved.
 *
 * <p>Compression is recognised by content. A byte-order mark decides the encoding and is dropped.
 * Failing that, the caller's encoding holds; failing that, UTF-16 is recognised by its zero bytes
 * and all else is UTF-8. Bytes that are invalid in a marked or named encoding are an error. Where
 * UTF-8 was only assumed, they are read as Windows-1252, with a warning.
 */
public final class TextInput extends Reader {
  private static final Logger LOG = LoggerFactory.getLogger(TextInput.class);

  private static final int BUFFER_SIZE = 1 << 15;

  private final InputStream stream;
  private final String name;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE).flip();
  private final CharBuffer chars = CharBuffer.allocate(BUFFER_SIZE).flip();
  private final boolean assumed;
  private final CharsetDecoder decoder;
  private boolean ended;

  /**
   * Whether the decoder needs more bytes. They are read only once the characters before them have
   * been taken.
   */
  private boolean starved;

  /** Whether the bytes in the buffer are Windows-1252 throughout; null until one is not UTF-8. */
  private @Nullable Boolean legacy;

  private boolean warned;
  private final long firstLine;
  private long line = 1;

  /**
   * Reads a stream, which closing this reader closes.
   *
   * @param name what messages call the stream
   * @param encoding the encoding, or null to detect it
   */
  public TextInput(InputStream stream, String name, @Nullable Charset encoding) throws IOException {
    this(stream, name, encoding, 1);
  }

  private TextInput(InputStream stream, String name, @Nullable Charset encoding, long firstLine)
      throws IOException {
    this.firstLine = firstLine;
    this.stream = Compression.decompress(stream, name);
    this.name = name;
    readBytes();
    Charset known = Encodings.of(bytes, encoding);
    assumed = known == null;
    decoder = (known == null ? UTF_8 : known).newDecoder();
  }

  /** Opens a file in the given encoding, or in the one detected if that is null. */
  public static TextInput open(Path file, @Nullable Charset encoding) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FormatException(file.toString(), "is a folder, not a file");
    }
    return new TextInput(bytes(file), file.toString(), encoding);
  }

  /**
   * Opens a file as bytes. The stream of {@link Files} cannot read a pipe, since it asks for its
   * position.
   */
  public static InputStream bytes(Path file) throws IOException {
    return Files.readAttributes(file, BasicFileAttributes.class).isOther()
        ? new FileInputStream(file.toFile())
        : Files.newInputStream(file);
  }

  /** Reads a stretch of a file, whose lines keep their numbers. */
  public static TextInput of(Excerpt excerpt, String name) throws IOException {
    // With a mark, nothing about the text's first bytes is guessed.
    return new TextInput(
        new ByteArrayInputStream(("\uFEFF" + excerpt.text()).getBytes(UTF_8)),
        name,
        null,
        excerpt.line());
  }

  /** Returns the number of the line that this starts on. */
  long firstLine() {
    return firstLine;
  }

  /** Returns what messages call this input. */
  public String name() {
    return name;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (ended && !bytes.hasRemaining()) {
        return -1;
      }
      decode();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(buffer, offset, count);
    return count;
  }

  /** Tells whether another program writes this as it goes. */
  boolean isPipe() {
    return stream instanceof Pipe;
  }

  /** Tells whether this is a {@link Pipe} that has nothing more to give for now. */
  public boolean isPaused() throws IOException {
    return !chars.hasRemaining() && starved && Pipe.isPaused(stream);
  }

  private void decode() throws IOException {
    if (starved) {
      readBytes();
    }
    chars.clear();
    CoderResult result = decoder.decode(bytes, chars, ended);
    for (int i = 0; i < chars.position(); i++) {
      line += chars.get(i) == '\n' ? 1 : 0;
    }
    if (result.isError() && chars.hasRemaining()) {
      recover();
    }
    starved = !ended && (result.isUnderflow() || !bytes.hasRemaining());
    chars.flip();
  }

  /** Converts a stray byte among real UTF-8 alone, and else all that is in the buffer. */
  private void recover() throws FormatException {
    if (!assumed) {
      throw new FormatException(name, line, "the text is not valid " + decoder.charset());
    }
    if (!warned) {
      LOG.warn(
          "{}:{}: not valid UTF-8, so read as Windows-1252; name the encoding if it is another",
          name,
          line);
      warned = true;
    }
    if (legacy == null) {
      legacy = Encodings.isLegacy(bytes);
    }
    do {
      char decoded = Encodings.windows1252(bytes.get());
      line += decoded == '\n' ? 1 : 0;
      chars.put(decoded);
    } while (legacy && bytes.hasRemaining() && chars.hasRemaining());
  }

  private void readBytes() throws IOException {
    bytes.compact();
    legacy = null;
    ended = !Pipe.fill(stream, bytes);
    bytes.flip();
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }
}

package org.spinney.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.Inflater;
import org.spinney.files.AtomicFile;

/**
 * A model file whose length and checksum are right.
 *
 * <p>The layout, in the notation of {@link ModelOutput}:
 *
 * <pre>
 * 8 bytes   "SPINNEY\n"
 * int       the length of the file
 * string    kind
 * int       format version of that kind
 * strings   names of the provenance facts
 * strings   their values
 * int       the length of the body
 * bytes     the body, compressed with zlib
 * int       CRC-32 of all the bytes before it
 * </pre>
 *
 * <p>Nothing in it depends on the time or the machine's name, so equal models are equal files.
 */
public final class ModelFile {
  /** How the name of a model file ends. */
  public static final String SUFFIX = ".model";

  private static final byte[] MAGIC = "SPINNEY\n".getBytes(UTF_8);
  private static final int PREAMBLE_BYTES = MAGIC.length + Integer.BYTES;
  private static final int HEADER_VERSION = 1;
  private static final int MAX_COMPRESSION = 1040;

  private final String source;
  private final String kind;
  private final int version;
  private final Provenance provenance;
  private final int bodyLength;
  private final byte[] compressedBody;
  private final int crc;

  private ModelFile(String source, ModelInput in) {
    this.source = source;
    kind = in.readString();
    version = in.readInt();
    List<String> names = in.readStrings();
    Iterator<String> values = in.readStrings().iterator();
    Map<String, String> facts = new LinkedHashMap<>();
    names.forEach(name -> facts.put(name, values.next()));
    provenance = new Provenance(facts);
    bodyLength = in.readInt();
    compressedBody = in.readBytes();
    crc = in.readInt();
  }

  /** Returns the CRC-32 that the file ends with, in hexadecimal. */
  String checksum() {
    return HexFormat.of().toHexDigits(crc);
  }

  /** Writes a model, whole or not at all. */
  public static <M extends Storable> void write(
      Path file, ModelKind<M> kind, Provenance provenance, M model) throws IOException {
    ModelOutput body = new ModelOutput();
    model.write(body);
    byte[] plain = body.toByteArray();
    ModelOutput content = new ModelOutput();
    content.writeString(kind.name());
    content.writeInt(kind.version());
    content.writeStrings(provenance.facts().keySet());
    content.writeStrings(provenance.facts().values());
    content.writeInt(plain.length);
    content.writeBytes(compress(plain));
    try (AtomicFile out = new AtomicFile(file)) {
      out.stream().write(frame(content.toByteArray()));
      out.commit();
    }
  }

  private static byte[] compress(byte[] plain) throws IOException {
    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(compressed)) {
      out.write(plain);
    }
    return compressed.toByteArray();
  }

  private static byte[] frame(byte[] content) {
    ByteBuffer file = ByteBuffer.allocate(PREAMBLE_BYTES + content.length + Integer.BYTES);
    file.put(MAGIC).putInt(file.capacity()).put(content);
    return file.putInt(checksum(file.array())).array();
  }

  private static int checksum(byte[] file) {
    CRC32 crc = new CRC32();
    crc.update(file, 0, file.length - Integer.BYTES);
    return (int) crc.getValue();
  }

  /** Returns what messages call a file on disk or in a jar. */
  static String name(URI location) {
    return "file".equals(location.getScheme()) ? Path.of(location).toString() : location.toString();
  }

  /** Reads and checks a file on disk or in a jar. */
  public static ModelFile read(URI location) throws IOException {
    boolean onDisk = "file".equals(location.getScheme());
    String source = name(location);
    if (onDisk && !Files.isRegularFile(Path.of(location))) {
      throw new ModelException(source, "no such model file");
    }
    try (InputStream stream = new BufferedInputStream(location.toURL().openStream())) {
      byte[] file = readFrame(stream, source);
      return new ModelFile(
          source, new ModelInput(ByteBuffer.wrap(file).position(PREAMBLE_BYTES), HEADER_VERSION));
    } catch (BufferUnderflowException | NoSuchElementException e) {
      throw new ModelException(source, "the model is corrupt: its header makes no sense");
    }
  }

  private static byte[] readFrame(InputStream stream, String source) throws IOException {
    stream.mark(MAGIC.length);
    byte[] start = stream.readNBytes(MAGIC.length);
    if (!Arrays.equals(start, 0, start.length, MAGIC, 0, start.length)) {
      throw new ModelException(source, "not a Spinney model");
    }
    stream.reset();
    byte[] file = stream.readAllBytes();
    ByteBuffer numbers = ByteBuffer.wrap(file);
    if (file.length < PREAMBLE_BYTES || file.length < numbers.getInt(MAGIC.length)) {
      throw new ModelException(
          source, "the model is truncated: it ends after " + file.length + " bytes");
    }
    if (checksum(file) != numbers.getInt(file.length - Integer.BYTES)) {
      throw new ModelException(source, "the model is corrupt: its checksum does not match");
    }
    return file;
  }

  public String kind() {
    return kind;
  }

  public int version() {
    return version;
  }

  public Provenance provenance() {
    return provenance;
  }

  /** Returns the model in this file, which must be of the expected kind. */
  public <M extends Storable> M model(ModelKind<M> expected) throws ModelException {
    if (!kind.equals(expected.name())) {
      throw new ModelException(
          source, "wrong kind of model: expected " + expected.name() + ", found " + kind);
    }
    if (version < 1) {
      throw new ModelException(source, "the model is corrupt: it has format version " + version);
    }
    if (version > expected.version()) {
      throw new ModelException(
          source,
          "the model is too new: it has format version %d, and this Spinney reads up to %d"
              .formatted(version, expected.version()));
    }
    try {
      return expected.reader().apply(new ModelInput(decompress(), version));
    } catch (DataFormatException | RuntimeException e) {
      throw new ModelException(source, "the model is corrupt: its body makes no sense");
    }
  }

  private ByteBuffer decompress() throws DataFormatException {
    if (bodyLength > (long) MAX_COMPRESSION * compressedBody.length) {
      throw new DataFormatException("zlib cannot compress that well");
    }
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(compressedBody);
      ByteBuffer body = ByteBuffer.allocate(bodyLength);
      inflater.inflate(body);
      return body.flip();
    } finally {
      inflater.end();
    }
  }
}

package org.spinney.format;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/**
 * The ways in which a file may be compressed. An input is known by its first bytes, and an output
 * by its name.
 *
 * <p>Commons Compress does the work. Its own detection is not used, because that takes a text which
 * starts with "BZh" or "x^" for compressed data.
 */
public enum Compression {
  GZIP(CompressorStreamFactory.GZIP, "gz", "1f8b"),
  BZIP2(CompressorStreamFactory.BZIP2, "bz2", "425a683.(314159265359|177245385090)"),
  XZ(CompressorStreamFactory.XZ, "xz", "fd377a585a00"),
  /** A file that was compressed in parallel starts with a skippable frame. */
  ZSTD(CompressorStreamFactory.ZSTANDARD, "zst", "28b52ffd|5.2a4d18"),
  LZ4(CompressorStreamFactory.LZ4_FRAMED, "lz4", "04224d18");

  /** A regular expression for the ending of a compressed file, which matches nothing too. */
  public static final String ANY_ENDING =
      Stream.of(values())
          .map(each -> each.ending)
          .collect(Collectors.joining("|", "(?i:\\.(?:", "))?"));

  /** How the archives of several files start, in hexadecimal. Tar has its mark at byte 257. */
  private static final Map<String, Pattern> ARCHIVES =
      Map.of(
          "zip", Pattern.compile("504b0304"),
          "7z", Pattern.compile("377abcaf271c"),
          "tar", Pattern.compile(".{514}7573746172(00|202000)"));

  private static final int SIGNATURE_BYTES = 265;
  private static final int BUFFER_BYTES = 1 << 16;

  private final String codec;
  private final String ending;
  private final Pattern signature;

  Compression(String codec, String ending, String signature) {
    this.codec = codec;
    this.ending = ending;
    this.signature = Pattern.compile(signature);
  }

  /** Returns a file's name without the ending of a compression. */
  public static String plainName(String name) {
    return name.replaceFirst(ANY_ENDING + "$", "");
  }

  /** Returns the names that a file may have: its own, and then the compressed ones. */
  static Stream<String> names(String plain) {
    return Stream.concat(
        Stream.of(plain), Stream.of(values()).map(each -> plain + "." + each.ending));
  }

  /** Returns how a stream is compressed, if it is, and leaves the stream where it was. */
  public static Optional<Compression> of(BufferedInputStream stream) throws IOException {
    String start = start(stream);
    return Stream.of(values())
        .filter(each -> each.signature.matcher(start).lookingAt())
        .findFirst();
  }

  private static String start(BufferedInputStream stream) throws IOException {
    stream.mark(SIGNATURE_BYTES);
    ByteBuffer start = ByteBuffer.allocate(SIGNATURE_BYTES);
    Pipe.fill(stream, start);
    stream.reset();
    return HexFormat.of().formatHex(start.array(), 0, start.position());
  }

  /**
   * Returns the plain bytes of a stream, from all its members. The result supports marks.
   *
   * @param name what messages call the stream
   */
  public static InputStream decompress(InputStream stream, String name) throws IOException {
    BufferedInputStream stored =
        stream instanceof Pipe pipe ? pipe : new BufferedInputStream(stream, BUFFER_BYTES);
    Optional<Compression> compression = of(stored);
    BufferedInputStream plain =
        compression.isEmpty()
            ? stored
            : new BufferedInputStream(
                new Decompressed(stored, compression.get(), name), BUFFER_BYTES);
    String start = start(plain);
    for (Map.Entry<String, Pattern> archive : ARCHIVES.entrySet()) {
      if (archive.getValue().matcher(start).lookingAt()) {
        throw new FormatException(
            name, "is a " + archive.getKey() + " archive; unpack it, and give its files");
      }
    }
    return plain;
  }

  String codec() {
    return codec;
  }

  /** Returns a stream that compresses as the ending of a file's name says, if it does. */
  public static OutputStream compress(OutputStream stream, String name) throws IOException {
    for (Compression each : values()) {
      if (name.toLowerCase(Locale.ROOT).endsWith("." + each.ending)) {
        return new CompressorStreamFactory().createCompressorOutputStream(each.codec, stream);
      }
    }
    return stream;
  }
}

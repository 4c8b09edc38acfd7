package org.spinney.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.jspecify.annotations.Nullable;

/** Tells a text's encoding from its bytes. */
final class Encodings {

  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final char REPLACEMENT = 0xFFFD;

  private Encodings() {}

  /** Tells whether so little of some bytes is valid UTF-8 that it must be so by accident. */
  static boolean isLegacy(ByteBuffer bytes) {
    CharBuffer decoded = UTF_8.decode(bytes.duplicate());
    long invalid = decoded.chars().filter(c -> c == REPLACEMENT).count();
    long valid = decoded.chars().filter(c -> c > 0x7f).count() - invalid;
    return invalid > 1 && invalid > 4 * valid;
  }

  /** Windows reads the five bytes that its code page leaves undefined as control characters. */
  static char windows1252(byte value) {
    char decoded =
        value >= 0 ? (char) value : new String(new byte[] {value}, WINDOWS_1252).charAt(0);
    return decoded == REPLACEMENT ? (char) (value & 0xff) : decoded;
  }

  /**
   * Returns the encoding that a text's byte-order mark names, or else the caller, or else its zero
   * bytes. It is null if none does.
   *
   * @param start the text's first bytes. Any mark is removed from them
   */
  static @Nullable Charset of(ByteBuffer start, @Nullable Charset named) throws IOException {
    ByteOrderMark mark =
        BOMInputStream.builder()
            .setInputStream(
                new ByteArrayInputStream(start.array(), start.arrayOffset(), start.limit()))
            .setByteOrderMarks(
                ByteOrderMark.UTF_8,
                ByteOrderMark.UTF_16LE,
                ByteOrderMark.UTF_16BE,
                ByteOrderMark.UTF_32LE,
                ByteOrderMark.UTF_32BE)
            .get()
            .getBOM();
    if (mark != null) {
      start.position(mark.length());
      return Charset.forName(mark.getCharsetName());
    }
    return named == null ? unmarkedUtf16(start) : named;
  }

  /** Spaces and line ends give UTF-16 zero bytes on one side, whatever the script. */
  private static @Nullable Charset unmarkedUtf16(ByteBuffer start) {
    int[] zeros = new int[2];
    for (int i = 0; i < start.limit(); i++) {
      zeros[i % 2] += start.get(i) == 0 ? 1 : 0;
    }
    int needed = Math.max(2, start.limit() / 20);
    if (zeros[1] >= needed && zeros[1] > 4 * zeros[0]) {
      return StandardCharsets.UTF_16LE;
    }
    return zeros[0] >= needed && zeros[0] > 4 * zeros[1] ? StandardCharsets.UTF_16BE : null;
  }
}

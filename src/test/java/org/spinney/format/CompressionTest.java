package org.spinney.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompressionTest {
  private static final String FIRST = "Owls hunt at night.\n".repeat(50);
  private static final String SECOND = "Foxes sleep.\n";

  private static byte[] compressed(byte[] plain, String ending) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = Compression.compress(bytes, "a." + ending)) {
      out.write(plain);
    }
    return bytes.toByteArray();
  }

  private static byte[] compressed(String text, String ending) throws IOException {
    return compressed(text.getBytes(UTF_8), ending);
  }

  private static String read(InputStream stored) throws IOException {
    return new String(Compression.decompress(stored, "in").readAllBytes(), UTF_8);
  }

  /** Gives a byte at a time and never has one available, as a slow pipe does. */
  private static InputStream pipe(byte[] first, byte[] second, int length) {
    byte[] both = Arrays.copyOf(first, first.length + length);
    System.arraycopy(second, 0, both, first.length, length);
    return new ByteArrayInputStream(both) {
      @Override
      public synchronized int available() {
        return 0;
      }

      @Override
      public synchronized int read(byte[] buffer, int offset, int wanted) {
        return super.read(buffer, offset, Math.min(1, wanted));
      }
    };
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bz2", "xz", "zst", "lz4"})
  void everyMemberIsReadFromASlowPipe(String ending) throws IOException {
    byte[] first = compressed(FIRST, ending);
    byte[] second = compressed(SECOND, ending);
    assertThat(first.length).isLessThan(FIRST.length());
    assertThat(read(pipe(first, second, second.length))).isEqualTo(FIRST + SECOND);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bz2", "xz", "zst", "lz4"})
  void aCutAnywhereInALaterMemberIsRefused(String ending) throws IOException {
    byte[] first = compressed(FIRST, ending);
    byte[] second = compressed(SECOND, ending);
    for (int length = 1; length < second.length; length++) {
      InputStream cut = pipe(first, second, length);
      assertThatThrownBy(() -> read(cut), "cut after %d bytes", length)
          .hasMessageMatching("in: the \\w+ data is damaged or cut short");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "425a6839314159265359,bzip2",
    "fd377a585a000004,xz",
    "28b52ffd04,zstd",
    "504b03041400,zip"
  })
  void aHeaderAloneIsNotReadAsText(String start, String name) {
    assertThatThrownBy(() -> read(new ByteArrayInputStream(HexFormat.of().parseHex(start))))
        .isInstanceOf(FormatException.class)
        .hasMessageContaining(" " + name + " ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"BZh is how bzip2 starts.", "x^2 is a square.", "", "P"})
  void textThatStartsLikeCompressedDataIsText(String text) throws IOException {
    assertThat(read(new ByteArrayInputStream(text.getBytes(UTF_8)))).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tar", "tar.xz"})
  void anArchiveIsRefused(String ending) throws IOException {
    ByteArrayOutputStream archive = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(archive)) {
      tar.putArchiveEntry(new TarArchiveEntry("a.txt"));
      tar.closeArchiveEntry();
    }
    byte[] stored = compressed(archive.toByteArray(), ending);
    assertThatThrownBy(() -> read(new ByteArrayInputStream(stored)))
        .hasMessageStartingWith("in: is a tar archive");
  }

  @Test
  void aFaultOfTheDiskIsNotBlamedOnTheData() throws IOException {
    byte[] noise = new byte[2000];
    new Random(1).nextBytes(noise);
    InputStream failing =
        new SequenceInputStream(
            new ByteArrayInputStream(compressed(noise, "gz"), 0, 1000),
            new org.apache.commons.io.input.BrokenInputStream(() -> new IOException("bad sector")));
    assertThatThrownBy(() -> read(failing)).hasMessage("bad sector");
  }
}

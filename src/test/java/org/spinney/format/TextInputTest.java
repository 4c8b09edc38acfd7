package org.spinney.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextInputTest {

  private static final String TEXT = "Café “déjà vu”\nfor 5 €\n".repeat(4000);

  private static String read(byte[] bytes, Charset encoding) throws IOException {
    StringWriter text = new StringWriter();
    try (TextInput input = new TextInput(new ByteArrayInputStream(bytes), "in.txt", encoding)) {
      input.transferTo(text);
    }
    return text.toString();
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(compressed)) {
      out.write(bytes);
    }
    return compressed.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void followsAByteOrderMark(String encoding) throws IOException {
    assertThat(read(("\uFEFF" + TEXT + "🦊").getBytes(encoding), null)).isEqualTo(TEXT + "🦊");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void detectsAnUnmarkedEncodingUnderGzip(String encoding) throws IOException {
    assertThat(read(gzip(TEXT.getBytes(encoding)), null)).isEqualTo(TEXT);
  }

  @Test
  void readsStrayBytesAmongUtf8AsWindows1252() throws IOException {
    byte[] bytes = "é ? é".getBytes(UTF_8);
    bytes[3] = (byte) 0x80;
    assertThat(read(bytes, null)).isEqualTo("é € é");
    assertThat(read(Arrays.copyOfRange(bytes, 3, bytes.length), null)).isEqualTo("€ é");
  }

  @Test
  void readsAllOfALegacyTextAsWindows1252ThoughAPairLooksLikeUtf8() throws IOException {
    String text = "à côté, déjà: “CAFÉ”";
    assertThat(read(text.getBytes("windows-1252"), null)).isEqualTo(text);
  }

  @Test
  void usesTheNamedEncodingAndRefusesWhatIsInvalidInIt() throws IOException {
    Charset latin2 = Charset.forName("ISO-8859-2");
    assertThat(read("řeč".getBytes(latin2), latin2)).isEqualTo("řeč");
    assertThatThrownBy(() -> read("a\nřeč".getBytes(latin2), UTF_8))
        .hasMessage("in.txt:2: the text is not valid UTF-8");
  }

  @Test
  void refusesTruncatedGzip() throws IOException {
    byte[] whole = gzip(TEXT.getBytes(UTF_8));
    assertThatThrownBy(() -> read(Arrays.copyOf(whole, whole.length / 2), null))
        .hasMessage("in.txt: the gzip data is damaged or cut short");
  }

  @ParameterizedTest
  @ValueSource(strings = {"A short paragraph.\r\n\r\n", "Endless sentences. ", "word ", "🦊", " "})
  void passagesAreBoundedAndJoinToTheText(String unit) throws IOException {
    String text = "x" + unit.repeat(700_000 / unit.length());
    List<String> found = new ArrayList<>();
    try (Passages passages =
        new Passages(
            new TextInput(new ByteArrayInputStream(text.getBytes(UTF_8)), "in.txt", null),
            Layout.TEXT)) {
      for (Passage next = passages.next(); next != null; next = passages.next()) {
        found.add(next.text());
      }
    }
    assertThat(String.join("", found).equals(text)).isTrue();
    assertThat(found.stream().mapToInt(String::length)).allMatch(length -> length <= 1 << 18);
    assertThat(found.get(0).endsWith(unit.strip())).isTrue();
  }
}

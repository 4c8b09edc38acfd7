package org.spinney.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Has Jackson write JSON that is safe inside an HTML script element: no character of the data can
 * end the element.
 */
final class ScriptJson extends CharacterEscapes {
  private static final ObjectWriter WRITER =
      new ObjectMapper().writer(new ScriptJson()).without(JsonWriteFeature.WRITE_HEX_UPPER_CASE);

  private ScriptJson() {}

  static String of(Object value) {
    try {
      return new String(WRITER.writeValueAsBytes(value), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public int[] getEscapeCodesForAscii() {
    int[] escapes = standardAsciiEscapesForJSON();
    Arrays.setAll(
        escapes,
        c -> escapes[c] != ESCAPE_NONE || "<>&".indexOf(c) >= 0 ? ESCAPE_STANDARD : ESCAPE_NONE);
    return escapes;
  }

  @Override
  public @Nullable SerializableString getEscapeSequence(int character) {
    return null;
  }
}

package org.spinney.format.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.spinney.format.Format;

class JsonLinesTest {
  private static final String GOOD = "{\"text\": \"Go.\"}\n";

  @Test
  void valuesStayAsTheyAreWritten() throws IOException {
    Read read =
        Read.of(
            Format.JSONL,
            """
        {"ID": 12345678901234567890, "price": 1.10, "tags": ["a", {"b": 1}], "ok": true, "gone": null, "Text": "Caf\\u00e9\\n\\ud83d!"}

        {"id": "", "text": null}
        """);
    assertThat(read.documents())
        .containsExactly(
            "12345678901234567890 {ok=true, price=1.10, tags=[\"a\", {\"b\": 1}]} Café\n\uFFFD!",
            "file#2 {} ");
  }

  static List<Arguments> brokenLines() {
    return List.of(
        Arguments.of("{\"text\": \"cut", "end-of-input"),
        Arguments.of("{\"body\": \"a\", \"year\": 1}", "the fields are: body, year"),
        Arguments.of("{\"text\": [\"a\"]}", "'text' is not a string"),
        Arguments.of("{\"text\": \"a\", \"text\": \"b\"}", "Duplicate field"),
        Arguments.of("{\"text\": \"a\"} {\"text\": \"b\"}", "goes on after"),
        Arguments.of("\"text\"", "holds no object"),
        Arguments.of(
            "{\"text\": \"a\", \"deep\": " + "[".repeat(Records.MAX_DEPTH),
            "maximum allowed (500)"),
        Arguments.of(
            "{\"text\": \"" + "a".repeat(Records.MAX_LENGTH) + "\"}", "longer than 10000000"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("brokenLines")
  void aBrokenLineIsNamedAndTheOthersGoOn(String line, String cause) throws IOException {
    Read read = Read.of(Format.JSONL, GOOD + line + "\r\n" + GOOD);
    assertThat(read.faults())
        .singleElement()
        .asString()
        .startsWith("in:2: ")
        .contains(cause)
        .doesNotContain("`");
    assertThat(read.documents()).containsExactly("file#1 {} Go.", "file#3 {} Go.");
  }

  @Test
  void aFileOfAnotherKindIsRefusedAtOnce() {
    assertThatThrownBy(() -> Read.of(Format.JSONL, "[\n" + GOOD + "]"))
        .hasMessageContaining("in:1: JSON Lines has one object on each line");
    assertThatThrownBy(() -> Read.of(Format.JSONL, "prose\n".repeat(100)))
        .hasMessageContaining("none of its first 20 records");
    assertThatThrownBy(() -> Read.of(Format.JSONL, "{\"body\": 1}"))
        .hasMessage("in: none of its records can be read");
  }
}

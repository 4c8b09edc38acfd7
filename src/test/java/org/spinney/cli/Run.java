package org.spinney.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spinney.Fixtures;
import org.spinney.format.ConllSentence;

/** One run of the command line, in this JVM. */
record Run(int status, String out, String err) {

  static Run of(Object... args) {
    return reading(new byte[0], args);
  }

  static Run reading(String input, Object... args) {
    return reading(input.getBytes(UTF_8), args);
  }

  static Run reading(byte[] input, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(new ByteArrayInputStream(input), out, new PrintStream(err, true, UTF_8), false);
    int status =
        Main.run(console, Arrays.stream(args).map(Object::toString).toArray(String[]::new));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Returns the output of a run that must have succeeded. */
  String result() {
    assertThat(status).as(err).isZero();
    return out;
  }

  List<ConllSentence> sentences() throws IOException {
    return Fixtures.conll(result());
  }

  /** Returns the number that follows a pattern in the output. */
  double figure(String before) {
    Matcher matcher = Pattern.compile(before + "\\s*([0-9.]+)").matcher(result());
    assertThat(matcher.find()).as(out).isTrue();
    return Double.parseDouble(matcher.group(1));
  }

  /** Returns the F1 of a metric in the table that {@code eval} prints. */
  double f1(String metric) {
    return figure("(?m)^" + metric + " *\\|[^|]*\\|[^|]*\\|");
  }

  void assertFails(int wantedStatus, String message) {
    assertThat(err).startsWith("spinney: ").contains(message).doesNotContain("\tat ", "Exception");
    assertThat(status).isEqualTo(wantedStatus);
  }
}

package org.spinney.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.spinney.Fixtures;

/** A script that keeps one process alive gets each answer before it sends more. */
@Timeout(120)
class PipeTest {
  private static final String ROWS = Fixtures.rows("1 Owls 2 nsubj", "2 hunt 0 root");

  /** A run whose input stays open. */
  static final class Conversation implements AutoCloseable {
    private final OutputStream requests;
    private final BufferedReader answers;
    private final CompletableFuture<Integer> status;

    Conversation(String options) throws IOException {
      java.nio.channels.Pipe in = java.nio.channels.Pipe.open();
      java.nio.channels.Pipe out = java.nio.channels.Pipe.open();
      requests = Channels.newOutputStream(in.sink());
      answers = new BufferedReader(Channels.newReader(out.source(), UTF_8));
      Console console =
          new Console(
              Channels.newInputStream(in.source()),
              Channels.newOutputStream(out.sink()),
              System.err,
              false);
      String[] args = ("parse --pipeline fast " + options).strip().split(" ");
      status =
          CompletableFuture.supplyAsync(
              () -> Main.run(console, args), job -> new Thread(job).start());
    }

    void send(String text) throws IOException {
      requests.write(text.getBytes(UTF_8));
    }

    String line() throws IOException {
      return answers.readLine();
    }

    String block() throws IOException {
      StringBuilder block = new StringBuilder();
      for (String line = line(); !line.isEmpty(); line = line()) {
        block.append(line).append('\n');
      }
      return block + "\n";
    }

    @Override
    public void close() throws IOException {
      requests.close();
      assertThat(status.join()).isZero();
    }
  }

  static List<Arguments> conversations() {
    return List.of(
        Arguments.of(
            "--from lines", List.of("A\n", "Owls hunt at the café.\r\n", "\nThey sleep.\n")),
        Arguments.of("--from lines --threads 2", List.of("Owls hunt.\nThey sl", "eep.\n")),
        Arguments.of("--from tokenized", List.of("Owls hunt .\n", "They sleep .\n")),
        Arguments.of("", List.of("Owls hunt.\n\n", "They sleep\nby day.\n\n")),
        Arguments.of("--threads 2", List.of("# sent_id = a\n" + ROWS + "\n", ROWS)),
        Arguments.of("", List.of("(S (NNS Owls) (VBP hunt))\n", "(S (PRP They) (VBP sleep))\n")));
  }

  @ParameterizedTest
  @MethodSource("conversations")
  void eachAnswerComesAtOnceAndIsThatOfAFile(String options, List<String> requests)
      throws IOException {
    StringBuilder answers = new StringBuilder();
    try (Conversation parser = new Conversation(options)) {
      for (String request : requests) {
        parser.send(request);
        answers.append(parser.block());
      }
    }
    Object[] args = ("parse --pipeline fast " + options).strip().split(" ");
    assertThat(answers).hasToString(Run.reading(String.join("", requests), args).result());
  }

  @Test
  void aPauseInsideAParagraphOrBeforeTheFormatShowsChangesNothing() throws Exception {
    try (Conversation text = new Conversation("");
        Conversation conll = new Conversation("")) {
      text.send("Owls hunt\n");
      conll.send("# a comment\n");
      Thread.sleep(1500);
      text.send("by night.\n\n");
      conll.send(ROWS);
      assertThat(text.block()).contains("# text = Owls hunt by night.\n");
      assertThat(conll.block()).contains("# a comment\n", "# text = Owls hunt\n");
    }
  }
}

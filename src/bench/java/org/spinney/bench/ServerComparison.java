package org.spinney.bench;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spinney.api.Spinney;
import org.spinney.format.ConllSentence;
import org.spinney.format.ConllText;

/**
 * Measures the server against the command line and the plain API, and watches its memory over many
 * requests.
 */
public final class ServerComparison {
  private static final int THREADS = 2;
  private static final int COPIES = 24;
  private static final int REQUESTS = 100_000;
  private static final int STAGES = 5;
  private static final int OUTPUT_BYTES_OF_CHARACTER = 13;

  private final Path work;
  private final List<ConllSentence> test;
  private final List<String> sentences;
  private final Process server;
  private final String url;

  private ServerComparison(Path work, List<ConllSentence> test) throws IOException {
    this.work = work;
    this.test = test;
    sentences = test.stream().map(sentence -> String.valueOf(sentence.comment("text"))).toList();
    ProcessBuilder command =
        new ProcessBuilder(
            System.getProperty("spinney.command"),
            "serve",
            "--port",
            "0",
            "--threads",
            Integer.toString(THREADS));
    command.environment().put("JAVA_OPTS", "-Xmx512m");
    server = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    url = server.inputReader().readLine();
  }

  /** Takes the folder to work in, and the test treebank. */
  public static void main(String[] args) throws Exception {
    Locale.setDefault(Locale.ROOT);
    ServerComparison comparison =
        new ServerComparison(Path.of(args[0]), Data.conll(Path.of(args[1])));
    try {
      comparison.printThroughput();
      comparison.printLatency();
      comparison.printMemory();
    } finally {
      comparison.server.destroy();
    }
  }

  /** Each request is one of the treebank's documents. */
  private void printThroughput() throws IOException, InterruptedException {
    String text = ConllText.of(test).text();
    String documents =
        Stream.of(
                test.stream()
                    .map(ConllSentence::block)
                    .collect(Collectors.joining())
                    .split("(?m)^(?=# newdoc)"))
            .map(
                document ->
                    document
                        .lines()
                        .filter(line -> line.startsWith("# text = "))
                        .map(line -> line.substring("# text = ".length()))
                        .collect(Collectors.joining(" ")))
            .collect(Collectors.joining(ServerClients.SEPARATOR, "", ServerClients.SEPARATOR));
    Contender clients =
        new Contender(
            "server",
            (input, output) ->
                new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        ServerClients.class.getName(),
                        url + "/parse",
                        input.toString())
                    .redirectOutput(output.toFile())
                    .redirectError(work.resolve("clients.log").toFile()),
            COPIES);
    Contender alone = Contender.spinney("accurate", COPIES, "--threads", Integer.toString(THREADS));
    long bytes = (long) OUTPUT_BYTES_OF_CHARACTER * text.length();
    List<Measurement> measured =
        Turns.measure(List.of(alone.bulk(documents, bytes), clients.bulk(documents, bytes)));
    long words = test.stream().mapToLong(sentence -> sentence.words().size()).sum();
    System.out.printf(
        "Words a second of `accurate` on %d threads: command line %,.0f, server %,.0f, which is %.2f of that%n",
        THREADS,
        alone.wordsPerSecond(words, measured.get(0)),
        clients.wordsPerSecond(words, measured.get(1)),
        measured.get(0).warmSeconds() / measured.get(1).warmSeconds());
  }

  /** The first rounds warm up the parser in this JVM. */
  private void printLatency() throws IOException, InterruptedException {
    Spinney parser = Spinney.accurate();
    for (int round = 0; round < 3; round++) {
      sentences.forEach(parser::parse);
    }
    ServerClients client = new ServerClients(URI.create(url + "/parse"));
    double[] direct = new double[sentences.size()];
    double[] served = new double[sentences.size()];
    for (int i = 0; i < direct.length; i++) {
      long start = System.nanoTime();
      parser.parse(sentences.get(i));
      long middle = System.nanoTime();
      client.post(sentences.get(i));
      direct[i] = (middle - start) / 1e6;
      served[i] = (System.nanoTime() - middle) / 1e6;
    }
    long within =
        IntStream.range(0, direct.length)
            .filter(i -> served[i] <= Math.max(10, 3 * direct[i]))
            .count();
    Arrays.sort(direct);
    Arrays.sort(served);
    System.out.printf(
        "A sentence: median %.1f ms, against %.1f ms in the plain API; %d of %d within 10 ms or three times that%n",
        served[served.length / 2], direct[direct.length / 2], within, served.length);
  }

  private void printMemory() throws Exception {
    ServerClients clients = new ServerClients(URI.create(url + "/parse?pipeline=fast"));
    Map<String, String> first = new ConcurrentHashMap<>();
    AtomicInteger alike = new AtomicInteger();
    for (int stage = 1; stage <= STAGES; stage++) {
      clients.postAll(
          IntStream.range(0, REQUESTS / STAGES)
              .mapToObj(i -> sentences.get(i % sentences.size()))
              .toList(),
          (text, answer) ->
              alike.addAndGet(
                  answer.contains("\troot\t")
                          && first.computeIfAbsent(text, unused -> answer).equals(answer)
                      ? 1
                      : 0));
      System.out.printf(
          "After %,d requests: %,d whole answers, and a peak of %,d MB resident%n",
          stage * REQUESTS / STAGES, alike.get(), WatchedProcess.peakMegabytes(server));
    }
  }
}

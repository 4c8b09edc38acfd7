package org.spinney.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.spinney.format.ConllSentence;
import org.spinney.format.Decimals;

/**
 * Measures what it costs that each sentence is a document of its own, and whether a million such
 * documents fit a small heap.
 */
public final class RecordComparison {
  private static final int RECORDS = 100_000;
  private static final int MANY_RECORDS = 1_000_000;

  /** About so many bytes of CoNLL-U are written for each of the test data's sentences. */
  private static final long BYTES_OF_SENTENCE = 700;

  private final Path work;
  private final List<ConllSentence> test;

  private RecordComparison(Path work, List<ConllSentence> test) {
    this.work = work;
    this.test = test;
  }

  /** Takes the folder to work in, and the test treebank, whose sentences are repeated. */
  public static void main(String[] args) throws Exception {
    Locale.setDefault(Locale.ROOT);
    RecordComparison comparison =
        new RecordComparison(Path.of(args[0]), Data.conll(Path.of(args[1])));
    System.out.println(
        "| Pipeline | Input | Records | Words a second | Against one file | Peak memory |");
    System.out.println("|---|---|--:|--:|--:|--:|");
    comparison.print("accurate", RECORDS, List.of("txt", "csv"));
    comparison.print("fast", RECORDS, List.of("txt", "csv", "jsonl"));
    comparison.print("fast", MANY_RECORDS, List.of("jsonl"));
  }

  /** The runs have a heap of 512 MB. The first is the one that the others are compared with. */
  private void print(String pipeline, int count, List<String> endings)
      throws IOException, InterruptedException {
    Contender.Launcher parser = Contender.spinney(pipeline, 1).inSmallHeap(1).launcher();
    List<Turns.Run> runs = new ArrayList<>();
    for (String ending : endings) {
      Path output = work.resolve("records-" + ending + ".conllu");
      runs.add(
          new Turns.Run(
              parser.command(input(ending, count), output), output, count * BYTES_OF_SENTENCE));
    }
    List<Measurement> measured = Turns.measure(runs);
    long words =
        IntStream.range(0, count).mapToLong(i -> test.get(i % test.size()).words().size()).sum();
    for (int i = 0; i < runs.size(); i++) {
      double seconds = measured.get(i).warmSeconds();
      System.out.printf(
          "| `%s` | %s | %,d | %,.0f | %s | %,d MB |%n",
          pipeline,
          endings.get(i),
          count,
          words / seconds,
          i == 0 ? "" : Decimals.fixed(measured.get(0).warmSeconds() / seconds, 2),
          measured.get(i).peakMegabytes());
      Files.delete(runs.get(i).output());
    }
  }

  /** In the text file, each sentence is a paragraph. */
  private Path input(String ending, int count) throws IOException {
    Path file = work.resolve("records." + ending);
    ObjectMapper json = new ObjectMapper();
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(ending.equals("csv") ? "id,year,text\n" : "");
      for (int i = 0; i < count; i++) {
        String text = String.valueOf(test.get(i % test.size()).comment("text"));
        out.write(
            switch (ending) {
              case "csv" -> CSVFormat.DEFAULT.format("d" + i, 2000 + i % 20, text);
              case "jsonl" ->
                  json.writeValueAsString(
                      Map.of("id", "d" + i, "year", 2000 + i % 20, "text", text));
              default -> text + "\n";
            });
        out.write('\n');
      }
    }
    return file;
  }
}

package org.spinney.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.spinney.eval.TextMismatchException;
import org.spinney.eval.UdReport;
import org.spinney.eval.UdScores;
import org.spinney.format.ConllSentence;
import org.spinney.format.FormatException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code spinney eval}. */
@Command(name = "eval", description = "Score a parser's output against a treebank.")
final class EvalCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "GOLD",
      description = "The treebank, in CoNLL-U or CoNLL-X.")
  private Path gold;

  @Parameters(
      index = "1",
      paramLabel = "SYSTEM",
      description = "The output for the same text; it may hold k-best lists.")
  private Path system;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The files' encoding. Default: detected.")
  private @Nullable Charset encoding;

  private final Console console;

  EvalCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    List<ConllSentence> treebank = lists(gold).stream().map(list -> list.get(0)).toList();
    List<List<ConllSentence>> lists = lists(system);
    console.print(UdReport.of(score(treebank, lists, system), lists));
    return 0;
  }

  /** Groups each sentence with the lower-ranked analyses that follow it. */
  private List<List<ConllSentence>> lists(Path file) throws IOException {
    List<List<ConllSentence>> lists = new ArrayList<>();
    for (ConllSentence sentence : Treebanks.read(file, encoding, false)) {
      List<ConllSentence> last = lists.isEmpty() ? null : lists.get(lists.size() - 1);
      String rank = sentence.comment("rank");
      if (last != null
          && rank != null
          && !rank.equals("1")
          && last.get(0).sentence().untagged().equals(sentence.sentence().untagged())) {
        last.add(sentence);
      } else {
        lists.add(new ArrayList<>(List.of(sentence)));
      }
    }
    return lists;
  }

  private UdScores score(List<ConllSentence> treebank, List<List<ConllSentence>> lists, Path file)
      throws FormatException {
    try {
      return UdScores.of(treebank, lists.stream().map(list -> list.get(0)).toList());
    } catch (TextMismatchException e) {
      throw new FormatException(
          file.toString(), "cannot be compared with " + gold + ", because " + e.getMessage());
    }
  }
}

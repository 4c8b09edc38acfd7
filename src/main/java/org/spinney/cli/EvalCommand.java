package org.spinney.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spinney.eval.DerivationScores;
import org.spinney.eval.EvalbParameters;
import org.spinney.eval.EvalbReport;
import org.spinney.eval.TextMismatchException;
import org.spinney.eval.UdComparison;
import org.spinney.eval.UdReport;
import org.spinney.eval.UdScores;
import org.spinney.format.ConllSentence;
import org.spinney.format.FormatException;
import org.spinney.format.TextInput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code spinney eval}. */
@Command(name = "eval", description = "Score a parser's output against a treebank.")
final class EvalCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "GOLD",
      description = "The treebank: CoNLL-U, CoNLL-X, Penn trees or LTAG-spinal.")
  private Path gold;

  @Parameters(
      index = "1",
      paramLabel = "SYSTEM",
      description = "The output for the same text; it may hold k-best lists.")
  private Path system;

  @Parameters(
      index = "2",
      arity = "0..1",
      paramLabel = "OTHER_SYSTEM",
      description = "A second output, to compare with the first.")
  private @Nullable Path other;

  @Option(
      names = {"-p", "--parameters"},
      paramLabel = "FILE.prm",
      description = "An EVALB parameter file, for Penn trees. Default: Collins's parameters.")
  private @Nullable Path parameters;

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
    if (Treebank.isSpinal(gold, encoding)) {
      console.print(derivationReport());
    } else {
      console.print(
          parameters != null || Treebank.isBracketed(gold, encoding)
              ? constituentReport()
              : dependencyReport());
    }
    return 0;
  }

  private List<String> derivationReport() throws IOException {
    SpinalEvaluation evaluation = new SpinalEvaluation(gold, encoding);
    DerivationScores scores = evaluation.score(system);
    if (other == null) {
      return scores.lines();
    }
    DerivationScores otherScores = evaluation.score(other);
    return comparison(scores.lines(), otherScores.lines(), scores.compareWith(otherScores));
  }

  private List<String> constituentReport() throws IOException {
    TreeEvaluation evaluation =
        new TreeEvaluation(
            gold,
            encoding,
            parameters == null
                ? EvalbParameters.COLLINS
                : EvalbParameters.read(TextInput.open(parameters, null)));
    EvalbReport report = evaluation.score(system);
    if (other == null) {
      return report.lines();
    }
    EvalbReport otherReport = evaluation.score(other);
    return comparison(report.lines(), otherReport.lines(), report.compareWith(otherReport));
  }

  private List<String> dependencyReport() throws IOException {
    List<ConllSentence> treebank = lists(gold).stream().map(list -> list.get(0)).toList();
    List<List<ConllSentence>> lists = lists(system);
    UdScores scores = score(treebank, lists, system);
    if (other == null) {
      return UdReport.of(scores, lists);
    }
    List<List<ConllSentence>> otherLists = lists(other);
    UdScores otherScores = score(treebank, otherLists, other);
    return comparison(
        UdReport.of(scores, lists),
        UdReport.of(otherScores, otherLists),
        UdComparison.of(scores, otherScores));
  }

  private List<String> comparison(
      List<String> first, List<String> second, List<String> differences) {
    return Stream.of(
            List.of("A: " + system),
            first,
            List.of("", "B: " + other),
            second,
            List.of(""),
            differences)
        .flatMap(List::stream)
        .toList();
  }

  /** Groups each sentence with the lower-ranked analyses that follow it. */
  private List<List<ConllSentence>> lists(Path file) throws IOException {
    List<List<ConllSentence>> lists = new ArrayList<>();
    for (ConllSentence sentence : Treebank.conll(file, encoding, false)) {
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

package org.spinney.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.spinney.files.Input;
import org.spinney.files.Output;
import org.spinney.files.ResultLog;
import org.spinney.files.SingleOutput;
import org.spinney.format.FormatException;
import org.spinney.format.PropBankFiles;
import org.spinney.format.PropBankTree;
import org.spinney.format.SpinalRecord;
import org.spinney.spinal.Linkage;
import org.spinney.spinal.extract.Extraction;
import org.spinney.spinal.extract.Statistics;
import org.spinney.syntax.Derivation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code spinney extract}. */
@Command(
    name = "extract",
    description = "Extract an LTAG-spinal treebank from Penn trees and PropBank.",
    sortOptions = false)
final class ExtractCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "INPUT",
      arity = "1..*",
      description =
          "Files or folders, compressed or not: CoNLL-style columns, or Penn trees. The pointers for NAME.mrg are read from NAME.prop.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The treebank. Default: standard output.")
  private @Nullable Path output;

  @Option(names = "--no-propbank", description = "Go by head rules alone.")
  private boolean withoutPropBank;

  @Option(names = "--no-empty", description = "Leave out traces and other empty elements.")
  private boolean withoutEmpty;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The input's encoding. Default: detected.")
  private @Nullable Charset encoding;

  @Option(names = "--overwrite", description = "Let the output replace an input.")
  private boolean overwrite;

  private final Console console;
  private final Statistics statistics = new Statistics();

  ExtractCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    SingleOutput target = new SingleOutput(output, console.out(), overwrite);
    List<Input> inputs = new ArrayList<>();
    for (Path path : paths) {
      inputs.addAll(Input.under(path));
    }
    List<Path> files =
        PropBankFiles.withTrees(target.readable(inputs).stream().map(Input::file).toList());
    if (files.isEmpty()) {
      throw new FormatException(
          paths.get(0).toString(),
          "there are no trees here; name the .mrg files, and their pointers are found beside them");
    }
    try (Output out = target.open()) {
      for (int number = 0; number < files.size(); number++) {
        extract(files.get(number), number + 1, out);
      }
      out.commit();
    }
    if (output != null) {
      ResultLog.addIfAmong(paths, output);
    }
    statistics.lines().forEach(console.err()::println);
    return 0;
  }

  private void extract(Path file, int fileNumber, Output out) throws IOException {
    List<PropBankTree> sentences =
        withoutPropBank
            ? PropBankFiles.readTrees(file, encoding)
            : PropBankFiles.read(file, encoding, console.err()::println);
    for (int number = 0; number < sentences.size(); number++) {
      PropBankTree sentence = sentences.get(number);
      Extraction extraction = Extraction.of(sentence);
      statistics.add(extraction);
      Derivation derivation = extraction.derivation();
      if (derivation == null) {
        console
            .err()
            .println(file + ":" + sentence.line() + ": skipped, since " + extraction.reason());
      } else if (withoutEmpty) {
        derivation = Linkage.withoutEmptyElements(derivation);
      }
      out.stream()
          .write(
              new SpinalRecord("0 " + fileNumber + " " + (number + 1), derivation)
                  .block()
                  .getBytes(UTF_8));
    }
  }
}

package org.spinney.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.spinney.corpus.Viewing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code spinney view}. */
@Command(
    name = "view",
    description = "Draw the trees of a treebank as a page, without parsing it.",
    sortOptions = false)
final class ViewCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "INPUT",
      description =
          "Files or folders of CoNLL, Penn trees, n-best lists, LTAG-spinal or XMI. Default: standard input.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PATH",
      description = "A file, or a folder for one page an input. Default: standard output.")
  private @Nullable String output;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The input's encoding. Default: detected.")
  private @Nullable Charset encoding;

  private final Console console;

  ViewCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws Exception {
    return console.run(surroundings -> new Viewing(paths, output, encoding).run(surroundings));
  }
}

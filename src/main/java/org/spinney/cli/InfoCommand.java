package org.spinney.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.spinney.assembly.ModelReport;
import org.spinney.store.Catalogue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code spinney info}. */
@Command(name = "info", description = "Show what models are and where they came from.")
final class InfoCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "MODEL",
      description = "Model files or folders. Default: the included models.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--model",
      paramLabel = "DIR",
      description = "The same as MODEL, as 'spinney parse' takes it.")
  private List<Path> folders = new ArrayList<>();

  private final Console console;

  InfoCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    List<String> lines = new ArrayList<>();
    if (paths.isEmpty() && folders.isEmpty()) {
      lines.addAll(ModelReport.of(Catalogue.INCLUDED));
    }
    for (Path path : Stream.concat(paths.stream(), folders.stream()).toList()) {
      lines.addAll(ModelReport.of(path));
    }
    console.print(lines);
    return 0;
  }
}

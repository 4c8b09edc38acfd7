package org.spinney.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.spinney.corpus.CpeRun;
import org.spinney.pipeline.Cpe;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code spinney run}. */
@Command(
    name = "run",
    description = "Run a CPE descriptor: a collection reader, engines and writers.",
    sortOptions = false)
final class RunCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "DESCRIPTOR",
      description = "text-to-xmi, conllu-to-conllu, or a CPE descriptor's file.")
  private String descriptor;

  @Option(
      names = "--set",
      paramLabel = "Component.parameter=VALUE",
      description = "Set a parameter of the Reader, of a processor, or of an engine inside one.")
  private List<String> settings = new ArrayList<>();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to work in. Default: the descriptor's.")
  private @Nullable Integer threads;

  @Mixin private ClassPathOption classPath;

  private final Console console;

  RunCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws Exception {
    return classPath
        .value()
        .during(
            () -> {
              Cpe cpe = Cpe.load(descriptor, settings);
              int count = threads == null ? cpe.threads() : threads;
              return console.run(surroundings -> new CpeRun(cpe, count, surroundings).run());
            });
  }
}

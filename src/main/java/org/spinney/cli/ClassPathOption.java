package org.spinney.cli;

import java.util.ArrayList;
import java.util.List;
import org.spinney.pipeline.ClassPath;
import picocli.CommandLine.Option;

/** The option that adds other people's components. */
final class ClassPathOption {
  @Option(
      names = "--classpath",
      paramLabel = "PATH",
      description =
          "Jars and folders of other components, joined as for java -cp. DIR/* is all its jars.")
  private List<String> paths = new ArrayList<>();

  ClassPath value() {
    return new ClassPath(paths);
  }
}

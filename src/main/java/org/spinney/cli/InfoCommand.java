package org.spinney.cli;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.spinney.files.InputFiles;
import org.spinney.pipeline.Pipeline;
import org.spinney.store.Catalogue;
import org.spinney.store.ModelException;
import org.spinney.store.ModelFile;
import org.spinney.train.TrainingPlan;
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
    Map<String, URI> models = paths.isEmpty() && folders.isEmpty() ? included() : named();
    List<String> lines = new ArrayList<>();
    for (Map.Entry<String, URI> model : models.entrySet()) {
      ModelFile file = ModelFile.read(model.getValue());
      lines.add(model.getKey());
      lines.add("  kind: " + file.kind());
      lines.add("  format version: " + file.version());
      file.provenance().facts().forEach((name, value) -> lines.add("  " + name + ": " + value));
    }
    console.print(lines);
    return 0;
  }

  private static Map<String, URI> included() throws IOException {
    Map<String, URI> models = new TreeMap<>();
    for (String pipeline : Pipeline.NAMES) {
      for (String file : TrainingPlan.modelFiles(Pipeline.load(pipeline))) {
        models.put("en/" + file, Objects.requireNonNull(Catalogue.INCLUDED.find("en", file)));
      }
    }
    return models;
  }

  private Map<String, URI> named() throws IOException {
    Map<String, URI> models = new LinkedHashMap<>();
    for (Path path : Stream.concat(paths.stream(), folders.stream()).toList()) {
      List<Path> files =
          InputFiles.under(path).stream()
              .filter(file -> file.equals(path) || file.toString().endsWith(ModelFile.SUFFIX))
              .toList();
      if (files.isEmpty()) {
        throw new ModelException(path.toString(), "the folder has no model files");
      }
      files.forEach(file -> models.put(file.toString(), file.toUri()));
    }
    return models;
  }
}

package org.spinney.assembly;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.spinney.files.InputFiles;
import org.spinney.neural.NeuralModel;
import org.spinney.store.Catalogue;
import org.spinney.store.Manifest;
import org.spinney.store.ModelException;
import org.spinney.store.ModelFile;
import org.spinney.store.ModelKind;
import org.spinney.store.Models;

/**
 * Says what some models are, where they came from, and which pipelines they serve. It checks each
 * file's checksum.
 */
public final class ModelReport {
  /** The fact in which the trainer of a network records the scores of what it has exported. */
  private static final String DEV_SCORES = "dev, in 8 bits";

  private final List<String> lines = new ArrayList<>();

  private ModelReport() {}

  /** Describes each language of a catalogue, and each file that its manifest lists. */
  public static List<String> of(Catalogue catalogue) throws IOException {
    ModelReport report = new ModelReport();
    for (String language : catalogue.languages()) {
      report.addSummary(language, catalogue.models(language));
    }
    for (String language : catalogue.languages()) {
      for (String file : catalogue.manifest(language).models()) {
        URI found = catalogue.find(language, file);
        if (found == null) {
          report.lines.add(language + "/" + file);
          report.lines.add(
              "  missing"
                  + catalogue
                      .dependency(language, file)
                      .map(jar -> ": it is in " + jar)
                      .orElse(""));
        } else {
          report.addFile(language + "/" + file, found);
        }
      }
    }
    return report.lines;
  }

  /** Describes a model file, or a folder and all the model files below it. */
  public static List<String> of(Path path) throws IOException {
    List<Path> files =
        InputFiles.under(path).stream()
            .filter(file -> file.equals(path) || file.toString().endsWith(ModelFile.SUFFIX))
            .toList();
    if (files.isEmpty()) {
      throw new ModelException(path.toString(), "the folder has no model files");
    }
    ModelReport report = new ModelReport();
    for (Path folder :
        files.stream()
            .filter(file -> !file.equals(path))
            .map(file -> file.resolveSibling(""))
            .distinct()
            .toList()) {
      report.addSummary(
          folder.toString(), new Models(Catalogue.DEFAULT_LANGUAGE, folder.toString()));
    }
    for (Path file : files) {
      report.addFile(file.toString(), file.toUri());
    }
    return report.lines;
  }

  private void addSummary(String title, Models models) throws IOException {
    List<String> pipelines = Definition.available(models);
    lines.add(title);
    lines.add(
        "  pipelines with all their files: "
            + (pipelines.isEmpty() ? "none" : String.join(", ", pipelines)));
    Manifest manifest = models.catalogue().manifest(models.language());
    manifest.language().ifPresent(code -> lines.add("  language: " + Languages.name(code)));
    addScores(models);
    for (String file : manifest.models()) {
      manifest
          .lineup(file)
          .ifPresent(
              lineup ->
                  lines.add(
                      "  "
                          + file
                          + ": "
                          + String.join(", ", lineup.members())
                          + ", pruned by "
                          + lineup.pruner()));
    }
  }

  private void addScores(Models models) throws IOException {
    URI network =
        models
            .catalogue()
            .find(models.language(), NeuralModel.KIND.fileName(ModelKind.DEFAULT_VARIANT));
    String scores =
        network == null ? null : ModelFile.read(network).provenance().facts().get(DEV_SCORES);
    if (scores != null) {
      lines.add("  its network's scores on dev data, with gold words: " + scores);
    }
  }

  private void addFile(String title, URI location) throws IOException {
    ModelFile file = ModelFile.read(location);
    lines.add(title);
    lines.add("  kind: " + file.kind());
    lines.add("  format version: " + file.version());
    file.provenance().facts().forEach((name, value) -> lines.add("  " + name + ": " + value));
  }
}

package org.spinney.corpus;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.uima.fit.component.NoOpAnnotator;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.TypeSystemDescriptionFactory;
import org.jspecify.annotations.Nullable;
import org.spinney.format.Format;
import org.spinney.format.FormatException;
import org.spinney.format.TreebankFiles;
import org.spinney.format.records.FieldNames;
import org.spinney.pipeline.Pipeline;
import org.spinney.pipeline.Pipelines;
import org.spinney.uima.io.LanguageChoice;

/**
 * Draws the trees of treebanks as they are.
 *
 * @param output a file, a folder, or null for standard output
 * @param encoding null to detect it
 */
public record Viewing(List<Path> paths, @Nullable String output, @Nullable Charset encoding) {
  /** Writes the pages, and returns the message of each input that failed. */
  public List<String> run(Surroundings surroundings) throws Exception {
    Path only = paths.size() == 1 ? paths.get(0) : null;
    if (only != null && Files.isRegularFile(only)) {
      requireTrees(only);
    }
    Pipeline nothing =
        new Pipeline(
            AnalysisEngineFactory.createEngineDescription(
                NoOpAnnotator.class,
                TypeSystemDescriptionFactory.createTypeSystemDescription(
                    "org.spinney.typesystem.Spinney")));
    return new CorpusJob(
            paths,
            output,
            new Reading(null, encoding, FieldNames.DEFAULT, false),
            Format.HTML,
            null,
            false,
            false,
            1,
            false)
        .run(Pipelines.always(nothing), Format.HTML, LanguageChoice.NONE, surroundings);
  }

  private void requireTrees(Path file) throws IOException {
    Format format = TreebankFiles.format(file, encoding);
    if (format.isText() || format.hasRecords()) {
      throw new FormatException(
          file.toString(),
          "has no trees to draw; 'spinney parse --to html' parses it and draws the result");
    }
  }
}

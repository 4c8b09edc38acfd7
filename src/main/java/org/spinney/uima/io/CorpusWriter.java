package org.spinney.uima.io;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.OperationalProperties;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.spinney.files.Output;
import org.spinney.format.Format;
import org.spinney.uima.convert.DocumentPart;

/**
 * Writes all documents to one file, which appears when the collection is complete. What {@link
 * CorpusReader} read comes out as it went in, except for new tags and arcs.
 */
@ResourceMetaData(name = "Spinney Corpus Writer")
@OperationalProperties(multipleDeploymentAllowed = false, modifiesCas = false)
public final class CorpusWriter extends JCasAnnotator_ImplBase {
  /**
   * The file to write. It is CoNLL-U unless it ends in .conllup, .conllx, .conll, .ptb, .mrg,
   * .spinal, .html, .jsonl, .vrt or .xmi, and it is compressed if .gz, .bz2, .xz, .zst or .lz4
   * follows. XMI holds one document only.
   */
  public static final String PARAM_TARGET_LOCATION = ComponentParameters.PARAM_TARGET_LOCATION;

  /**
   * How many candidates of each sentence to write, with their ranks. With 0, its arcs are written.
   */
  public static final String PARAM_K = "k";

  /** Whether to add the probability of each head to MISC, where the document has it. */
  public static final String PARAM_WRITE_CONFIDENCE = "writeConfidence";

  @ConfigurationParameter(name = PARAM_TARGET_LOCATION)
  private String targetLocation;

  @ConfigurationParameter(name = PARAM_K, defaultValue = "0")
  private int k;

  @ConfigurationParameter(name = PARAM_WRITE_CONFIDENCE, defaultValue = "false")
  private boolean writeConfidence;

  private Format format;
  private DocumentWriter writer;
  private boolean hasWritten;
  private @Nullable String input;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    format = Objects.requireNonNullElse(Format.ofOutput(targetLocation), Format.CONLLU);
    format.warnOfEnding(targetLocation);
    WriteOptions options = new WriteOptions(format, Math.max(0, k), writeConfidence);
    writer = new DocumentWriter(() -> new Output(Path.of(targetLocation)), options);
    try {
      writer.start();
    } catch (IOException e) {
      throw new ResourceInitializationException(e);
    }
  }

  @Override
  public void process(JCas jcas) throws AnalysisEngineProcessException {
    try {
      DocumentWriter.Formatted formatted = writer.format(jcas, null);
      markStart(jcas);
      formatted.write();
    } catch (IOException e) {
      throw new AnalysisEngineProcessException(e);
    }
  }

  /**
   * The parts of a file are one document, and a file that is the whole collection needs no name.
   */
  private void markStart(JCas jcas) {
    if (DocumentPart.of(jcas).isPresent()) {
      hasWritten = true;
      input = null;
      return;
    }
    if (!(jcas.getDocumentAnnotationFs() instanceof DocumentMetaData metadata)) {
      writer.startDocument(null);
      return;
    }
    String continued = Origin.continued(metadata);
    boolean alone =
        metadata.getCollectionId() != null
            && metadata.getCollectionId().equals(metadata.getDocumentUri());
    if (continued == null || !continued.equals(input)) {
      input = continued == null ? metadata.getDocumentId() : continued;
      if (!alone || hasWritten || format.needsDocumentIds()) {
        writer.startDocument(input);
      }
    }
    hasWritten = true;
  }

  @Override
  public void collectionProcessComplete() throws AnalysisEngineProcessException {
    try {
      writer.commit();
    } catch (IOException e) {
      throw new AnalysisEngineProcessException(e);
    }
  }

  @Override
  public void destroy() {
    try {
      writer.close();
    } catch (IOException e) {
      getLogger().warn("cannot close {}: {}", targetLocation, e.getMessage());
    }
  }
}

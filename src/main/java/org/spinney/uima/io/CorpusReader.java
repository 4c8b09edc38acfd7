package org.spinney.uima.io;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.component.JCasCollectionReader_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.util.ProgressImpl;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.spinney.files.Input;
import org.spinney.format.Format;
import org.spinney.format.FormatException;
import org.spinney.format.records.CorpusRecord;
import org.spinney.format.records.FieldNames;
import org.spinney.options.Choices;

/**
 * Reads text, CoNLL-U, CoNLL-X, CoNLL 2009, Penn trees, other parsers' n-best lists, XMI, tables,
 * JSON Lines, web pages, TEI or vertical text, compressed or not. A long file becomes many
 * documents of whole paragraphs or sentences, so that memory does not grow with it. A record that
 * is broken is passed over with a warning.
 */
@ResourceMetaData(name = "Spinney Corpus Reader")
public final class CorpusReader extends JCasCollectionReader_ImplBase {
  /** A file, or a folder whose files are all read. */
  public static final String PARAM_SOURCE_LOCATION = ComponentParameters.PARAM_SOURCE_LOCATION;

  /** The encoding of the files. If it is not set, it is detected. */
  public static final String PARAM_SOURCE_ENCODING = ComponentParameters.PARAM_SOURCE_ENCODING;

  /**
   * One of text, lines, tokenized, conllu, conllup, conllx, conll09, ptb, nbest, spinal, xmi,
   * jsonl, csv, tsv, html, tei and vertical. If it is not set, each file's ending and content
   * decide.
   */
  public static final String PARAM_FORMAT = "format";

  /** The language to give the documents. */
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  /**
   * The field or column that holds a record's text. By default it is "text", in any letter case.
   */
  public static final String PARAM_TEXT_FIELD = "textField";

  /**
   * The field, column or attribute that holds a record's ID. By default it is "id", in any letter
   * case.
   */
  public static final String PARAM_ID_FIELD = "idField";

  /**
   * Whether a file that has no records is a named document too, whose sentences the writer gives
   * IDs that are unique in the corpus.
   */
  public static final String PARAM_DOCUMENT_IDS = "documentIds";

  /** The unit of this reader's progress. A file may be many documents. */
  public static final String FILES = "files";

  @ConfigurationParameter(name = PARAM_SOURCE_LOCATION)
  private String sourceLocation;

  @ConfigurationParameter(name = PARAM_SOURCE_ENCODING, mandatory = false)
  private @Nullable String encoding;

  @ConfigurationParameter(name = PARAM_FORMAT, mandatory = false)
  private @Nullable String format;

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  private @Nullable String language;

  @ConfigurationParameter(name = PARAM_TEXT_FIELD, mandatory = false)
  private @Nullable String textField;

  @ConfigurationParameter(name = PARAM_ID_FIELD, mandatory = false)
  private @Nullable String idField;

  @ConfigurationParameter(name = PARAM_DOCUMENT_IDS, mandatory = false, defaultValue = "false")
  private boolean documentIds;

  private Consumer<FormatException> onBrokenRecord =
      fault -> getLogger().warn("{}; the record is passed over", fault.getMessage());
  private final Set<String> storedAddresses = new HashSet<>();
  private ReadOptions options;
  private List<Input> files;
  private int opened;
  private @Nullable Documents documents;
  private @Nullable Document next;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    try {
      options =
          new ReadOptions(
              format == null ? null : Choices.parse(Format.class, PARAM_FORMAT, format),
              encoding == null ? null : Charset.forName(encoding),
              new FieldNames(textField, idField),
              LanguageChoice.NONE,
              ReadOptions.Flag.where(
                  Map.of(ReadOptions.Flag.ARCS, true, ReadOptions.Flag.DOCUMENT_IDS, documentIds)));
      files = Input.under(Path.of(sourceLocation));
    } catch (IOException | IllegalArgumentException e) {
      throw new ResourceInitializationException(e);
    }
  }

  /** Sets who hears of each broken record, in place of the log. */
  public void onBrokenRecord(Consumer<FormatException> listener) {
    onBrokenRecord = listener;
  }

  @Override
  public boolean hasNext() throws IOException {
    if (next == null && documents != null) {
      next = nextSound(documents);
    }
    while (next == null && opened < files.size()) {
      close();
      Input file = files.get(opened++);
      documents = Documents.open(file.open(), Origin.of(file), options);
      next = nextSound(documents);
    }
    return next != null;
  }

  private @Nullable Document nextSound(Documents file) throws IOException {
    Document found = file.next();
    while (found instanceof RecordDocument document
        && document.record() instanceof CorpusRecord.Broken broken) {
      onBrokenRecord.accept(broken.fault());
      found = file.next();
    }
    return found;
  }

  @Override
  public void getNext(JCas jcas) throws IOException {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    Document document = Objects.requireNonNull(next);
    next = null;
    document.fill(jcas);
    Origin stored = document.storedAt();
    if (stored != null) {
      stored.locateStored(jcas, storedAddresses);
    }
    if (language != null) {
      jcas.setDocumentLanguage(language);
    }
  }

  @Override
  public org.apache.uima.util.Progress[] getProgress() {
    return new org.apache.uima.util.Progress[] {new ProgressImpl(opened, files.size(), FILES)};
  }

  @Override
  public void close() throws IOException {
    if (documents != null) {
      documents.close();
      documents = null;
    }
  }
}

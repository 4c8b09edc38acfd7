package org.spinney.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.spinney.format.Format;
import org.spinney.format.records.FieldNames;
import org.spinney.store.Catalogue;
import org.spinney.uima.io.LanguageChoice;
import org.spinney.uima.io.ReadOptions;

/**
 * The options that say how inputs are read, in a form that can be sent to an executor.
 *
 * @param from null to go by each file's ending and content
 * @param language a code, {@code auto} or null
 * @param models the location of the models, or null for the included ones
 * @param documentIds whether files that have no records are named documents too
 */
record Reading(
    @Nullable Format from,
    @Nullable String language,
    @Nullable String models,
    FieldNames fields,
    boolean documentIds)
    implements Serializable {

  LanguageChoice languageChoice() throws IOException {
    return LanguageChoice.parse(language, new Catalogue(models));
  }

  /** Returns how to read a file from its start. */
  ReadOptions options(CorpusFile file) throws IOException {
    return new ReadOptions(file.format(from), null, fields, languageChoice(), flags(false));
  }

  /** Returns how to read each excerpt of a piece. */
  ReadOptions options(Piece.Part part) {
    return new ReadOptions(
        part.format(), null, fields, text -> Optional.ofNullable(part.language()), flags(true));
  }

  private Set<ReadOptions.Flag> flags(boolean excerpt) {
    return ReadOptions.Flag.where(
        Map.of(
            ReadOptions.Flag.ARCS,
            true,
            ReadOptions.Flag.WHOLE,
            excerpt,
            ReadOptions.Flag.DOCUMENT_IDS,
            documentIds && !excerpt));
  }

  /** Tells whether any of some files has named documents. */
  boolean namesDocuments(List<CorpusFile> files) {
    return documentIds
        || (from == null ? files.stream().anyMatch(CorpusFile::hasRecords) : from.hasRecords());
  }
}

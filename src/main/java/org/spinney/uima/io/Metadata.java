package org.spinney.uima.io;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import java.io.File;

/** Names the documents that one input is cut into: "a.txt", then "a.txt-2", and so on. */
final class Metadata {
  private final String name;
  private int count;

  Metadata(String source) {
    name = new File(source).getName();
  }

  boolean isFirst() {
    return count == 0;
  }

  /** Returns what gives the next document its name and text. */
  Document next(String text) {
    String id = ++count == 1 ? name : name + "-" + count;
    return jcas -> {
      DocumentMetaData metadata = DocumentMetaData.create(jcas);
      metadata.setDocumentId(id);
      metadata.setDocumentTitle(name);
      jcas.setDocumentText(text);
    };
  }
}

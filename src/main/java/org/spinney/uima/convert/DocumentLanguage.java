package org.spinney.uima.convert;

import java.util.Optional;
import java.util.Set;
import org.apache.uima.cas.CAS;
import org.apache.uima.jcas.JCas;

/** Reads the language of a CAS. */
public final class DocumentLanguage {
  private static final Set<String> UNSPECIFIED = Set.of(CAS.DEFAULT_LANGUAGE_NAME, "", "und");

  private DocumentLanguage() {}

  /** Returns the language that a document names, unless it leaves that unspecified. */
  public static Optional<String> of(JCas jcas) {
    return Optional.ofNullable(jcas.getDocumentLanguage()).filter(DocumentLanguage::isSpecified);
  }

  /** Tells whether a code names any language. */
  public static boolean isSpecified(String code) {
    return !UNSPECIFIED.contains(code);
  }
}

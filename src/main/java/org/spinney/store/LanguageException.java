package org.spinney.store;

/** A model that one language lacks. Documents in other languages may still be parsed. */
public final class LanguageException extends ModelException {
  LanguageException(String file, String cause) {
    super(file, cause);
  }
}

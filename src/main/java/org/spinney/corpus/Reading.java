package org.spinney.corpus;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.spinney.format.Format;
import org.spinney.format.records.FieldNames;

/**
 * What a user has said of the inputs.
 *
 * @param format null to go by their endings and content
 * @param encoding null to detect it
 * @param documentIds whether files that have no records are named documents too
 */
public record Reading(
    @Nullable Format format, @Nullable Charset encoding, FieldNames fields, boolean documentIds) {
  /** Leaves everything to the inputs. */
  static final Reading DETECTED = new Reading(null, null, FieldNames.DEFAULT, false);
}

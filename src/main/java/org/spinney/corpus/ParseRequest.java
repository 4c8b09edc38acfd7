package org.spinney.corpus;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.spinney.assembly.Offer;
import org.spinney.format.Format;
import org.spinney.format.records.FieldNames;

/**
 * What a user of a service wants done with some text or CoNLL.
 *
 * @param to null for what fits the pipeline
 * @param k how many ranked trees to write, or null for the chosen one alone
 */
public record ParseRequest(
    Offer.Choice model,
    Format from,
    @Nullable Format to,
    @Nullable Integer k,
    Set<Option> options) {
  /** Most are the options of {@code spinney parse} of the same names. */
  public enum Option {
    CONFIDENCE,
    ENHANCED,
    KEEP_ARCS,
    RETAG,
    OFFSETS,
    /** The pipeline ends with its segmenter. */
    TOKENS_ALONE,
    /** It ends with the first engine that tags, which may parse too. */
    TAGS_ALONE
  }

  public ParseRequest {
    options = Set.copyOf(options);
  }

  boolean has(Option option) {
    return options.contains(option);
  }

  /** Returns the most trees that are written for each sentence. */
  public int trees() {
    return Math.max(1, job().trees());
  }

  CorpusJob job() {
    return new CorpusJob(
        List.of(),
        null,
        new Reading(from, null, FieldNames.DEFAULT, false),
        to,
        k,
        has(Option.CONFIDENCE),
        has(Option.OFFSETS),
        1,
        false);
  }
}

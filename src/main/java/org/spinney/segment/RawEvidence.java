package org.spinney.segment;

import java.util.List;
import java.util.Set;

/**
 * What unlabelled text and lists tell a segmenter.
 *
 * @param words those that they attest
 * @param speechVerbs the words that say who has spoken a quotation, as "asked" does
 */
public record RawEvidence(
    List<String> words, Abbreviations abbreviations, Set<String> speechVerbs) {}

package org.spinney.tag;

/** The probabilities that the UPOS, the XPOS and the lemma which a word was given are right. */
public record TagConfidence(double upos, double xpos, double lemma) {}

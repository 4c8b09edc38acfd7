package org.spinney.syntax;

/** A tree with its score, on a natural-log scale. Higher is better. */
public record Candidate<T>(T tree, double score) {}

package org.spinney.syntax;

/** A sentence with its tree, as a treebank holds it. */
public record Parsed<T>(Sentence sentence, T tree) {}

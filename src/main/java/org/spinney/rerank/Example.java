package org.spinney.rerank;

import org.spinney.syntax.KBest;
import org.spinney.syntax.Sentence;

/** A sentence with its right tree, and the list that a parser which had not seen it made. */
public record Example<T>(Sentence sentence, KBest<T> list, T gold) {}

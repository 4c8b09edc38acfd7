/**
 * Tree algorithms on scores. They know nothing of words or features, and each is tested against the
 * enumeration of all trees.
 *
 * <pre>{@code
 * ArcScores scores = new ArcScores(words);
 * scores.set(head, dependent, score);   // for every arc that is allowed
 * KBest<Heads> trees = Arborescences.kBest(scores, RootRule.SINGLE, 50);
 * }</pre>
 */
@NullMarked
package org.spinney.graph;

import org.jspecify.annotations.NullMarked;

/**
 * Combines parsers of any kind (Razavi 2012, chapter 4). A {@link org.spinney.ensemble.Mixture}
 * adds the scores of two models before the search. A {@link org.spinney.ensemble.Vote} makes one
 * tree from the finished trees of several parsers. Neither knows where its scores or trees come
 * from.
 *
 * <pre>{@code
 * Parse mixed = Decoding.parse(mixture.mix(networkScores, memberScores), List.of(), options);
 * DependencyTree agreed = Vote.among(trees, weights, false).tree();
 * }</pre>
 */
@NullMarked
package org.spinney.ensemble;

import org.jspecify.annotations.NullMarked;

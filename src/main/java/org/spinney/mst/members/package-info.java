/**
 * The linear parser with several members (Razavi 2012, chapter 4). The members read different word
 * clusters, and one search runs under the sum of their scores. They share one pruner and most of
 * their features, which is why they live beside {@link org.spinney.mst}.
 *
 * <pre>{@code
 * Cascade parser = EnsembleModel.UNTUNED.parser(Members.load(Lineup.DEFAULT, models));
 * DependencyTree tree = parser.parse(clusteredSentence);
 * }</pre>
 */
@NullMarked
package org.spinney.mst.members;

import org.jspecify.annotations.NullMarked;

/**
 * Two ways to combine parsers (Razavi 2012, chapter 4). An {@link org.spinney.mst.members.Ensemble}
 * sums its members' scores before it searches, and {@link org.spinney.ensemble.Vote} reparses the
 * finished trees of any parsers.
 *
 * <pre>{@code
 * Ensemble ensemble = new Ensemble(List.of(withBrown, withHmm), MemberWeights.UNIFORM);
 * DependencyTree tree = pruner.rescoredBy(ensemble, Tuning.PROJECTIVE).parse(clusteredSentence);
 * }</pre>
 */
@NullMarked
package org.spinney.ensemble;

import org.jspecify.annotations.NullMarked;

/**
 * Minimum Bayes risk decoding (Titov and Henderson 2006): choosing the tree whose expected loss is
 * least, which is the one most like the other probable trees and need not be the most probable.
 *
 * <pre>{@code
 * double[] probabilities = Estimator.BASE.probabilities(evidence, scale);
 * Decision<DependencyTree> decision = new DependencyDecoder(LABELLED, false).decide(trees, probabilities, Mode.PREDICT);
 * }</pre>
 */
@NullMarked
package org.spinney.mbr;

import org.jspecify.annotations.NullMarked;

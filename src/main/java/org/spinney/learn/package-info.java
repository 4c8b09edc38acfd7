/**
 * Hashed features, weight tables and the learners, each written once for every stage.
 *
 * <p>A stage describes a decision as {@link org.spinney.learn.Alternatives}, and any {@link
 * org.spinney.learn.Learner} can learn from it:
 *
 * <pre>{@code
 * Features features = new Features();
 * for (int head : candidates) {
 *   features.add(Hash.of(TEMPLATE, tag(head), tag(dependent)));
 *   features.endPart();
 * }
 * learner.learn(new Choice(features, indexOfGoldHead));
 * QuantizedWeights model = learner.result().quantize();
 * }</pre>
 */
@NullMarked
package org.spinney.learn;

import org.jspecify.annotations.NullMarked;

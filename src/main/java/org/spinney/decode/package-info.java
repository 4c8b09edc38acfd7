/**
 * What all dependency parsers share: the way from a model's scores to a labelled k-best list.
 *
 * <p>A parser turns a sentence into a {@link org.spinney.decode.ScoredSentence}. {@link
 * org.spinney.decode.Decoding} then finds the trees, keeps any given arcs, obeys the treebank's
 * constraints and works out confidences. It knows nothing of features or networks.
 *
 * <pre>{@code
 * Parse parse = Decoding.parse(scored, givenArcs, ParseOptions.DEFAULT.withK(10));
 * }</pre>
 */
@NullMarked
package org.spinney.decode;

import org.jspecify.annotations.NullMarked;

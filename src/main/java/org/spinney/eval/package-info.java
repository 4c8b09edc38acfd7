/**
 * Scores a parser's output against a treebank, as the field's official scorers do.
 *
 * <pre>{@code
 * UdScores scores = UdScores.of(gold, system);
 * double las = scores.count(Metric.LAS).f1();
 * }</pre>
 */
@NullMarked
package org.spinney.eval;

import org.jspecify.annotations.NullMarked;

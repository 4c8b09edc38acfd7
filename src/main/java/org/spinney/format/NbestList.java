package org.spinney.format;

import java.util.List;
import org.spinney.syntax.Candidate;
import org.spinney.syntax.ConstituentTree;

/**
 * Another parser's candidates for one sentence, in its order. A failed parse has none.
 *
 * @param trees normalised trees of the same words, with natural-log scores
 * @param rerankerScores one for each tree if the other parser's reranker gave them, else none
 */
public record NbestList(List<Candidate<ConstituentTree>> trees, List<Double> rerankerScores) {}

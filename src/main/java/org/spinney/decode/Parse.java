package org.spinney.decode;

import java.util.List;
import org.spinney.syntax.DependencyTree;
import org.spinney.syntax.KBest;

/**
 * The parser's answer for one sentence.
 *
 * @param headProbabilities for each tree, the probability of each word's head; empty unless asked
 *     for
 */
public record Parse(KBest<DependencyTree> trees, List<double[]> headProbabilities) {}

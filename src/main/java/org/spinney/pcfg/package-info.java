/**
 * Constituent parsing with a PCFG whose symbols have latent states (Petrov et al. 2006).
 *
 * <p>A {@link org.spinney.pcfg.Skeleton} is the treebank's binarised grammar, and a {@link
 * org.spinney.pcfg.Grammar} gives each of its symbols some states. A {@link org.spinney.pcfg.Chart}
 * holds rules anchored in a sentence: one tree in training, and what survives pruning in parsing.
 * The same {@link org.spinney.pcfg.InsideOutside} runs over both.
 *
 * <pre>{@code
 * KBest<ConstituentTree> trees = model.parse(tagged, 50, 100).trees();
 * }</pre>
 */
@NullMarked
package org.spinney.pcfg;

import org.jspecify.annotations.NullMarked;

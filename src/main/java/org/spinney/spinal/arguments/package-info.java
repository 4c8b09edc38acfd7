/**
 * Finds the arguments of English verbs in an LTAG-spinal derivation, by the path from the predicate
 * to each (Shen 2006, sections 5.5.2 and 5.5.3), and measures how well a treebank agrees with
 * PropBank.
 *
 * <pre>{@code
 * List<Proposition> found = ArgumentRules.find(derivation);
 * }</pre>
 */
@NullMarked
package org.spinney.spinal.arguments;

import org.jspecify.annotations.NullMarked;

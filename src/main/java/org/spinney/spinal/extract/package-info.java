/**
 * Extracts an LTAG-spinal treebank from Penn trees and PropBank (Shen 2006, section 5.3). The rules
 * here are about English and the Penn Treebank's labels.
 *
 * <pre>{@code
 * Derivation derivation = Extraction.of(new PropBankTree(tree, propositions, 1)).derivation();
 * }</pre>
 */
@NullMarked
package org.spinney.spinal.extract;

import org.jspecify.annotations.NullMarked;

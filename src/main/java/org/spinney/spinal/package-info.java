/**
 * The two LTAG-spinal parsers of Shen (2006): the incremental one of chapter 3, which finds whole
 * derivations, and the bidirectional one of chapter 4, which finds their dependencies. Both join
 * immutable treelets at the nodes that are visible from one side, which is how adjunction wraps.
 *
 * <pre>{@code
 * SpinalModel model = new Models("en", null).load(SpinalModel.KIND, "incremental");
 * Derivation best = model.parse(taggedSentence, SpinalOptions.DEFAULT).best();
 * }</pre>
 */
@NullMarked
package org.spinney.spinal;

import org.jspecify.annotations.NullMarked;

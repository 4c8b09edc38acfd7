/**
 * Turns a basic tree of Universal Dependencies into its enhanced graph (Schuster and Manning 2016).
 *
 * <p>A few rules, which hold for any language, propose arcs. A classifier that was trained on a
 * treebank's DEPS column accepts and labels them, and another spells the case markers into labels.
 *
 * <pre>{@code
 * DependencyGraph graph = models.load(EnhancerModel.KIND, "default").enhance(sentence, tree);
 * }</pre>
 */
@NullMarked
package org.spinney.enhance;

import org.jspecify.annotations.NullMarked;

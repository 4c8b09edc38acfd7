/**
 * Describes each kind of tree to a reranker, with the features and gradients of the parser that
 * makes it.
 *
 * <pre>{@code
 * RerankerModel<DependencyTree> reranker =
 *     new RerankerTrainer<>(new Dependencies(null), options, training).train(lists, silver, devScore);
 * }</pre>
 */
@NullMarked
package org.spinney.assembly.trees;

import org.jspecify.annotations.NullMarked;

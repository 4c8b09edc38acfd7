/**
 * Graph-based dependency parsing: a model scores the parts that a tree can be made of, and a
 * decoder from {@link org.spinney.graph} finds the best trees. A second stage labels them.
 *
 * <pre>{@code
 * KBest<DependencyTree> trees = model.parse(tagged, ParseOptions.DEFAULT.withK(50)).trees();
 * }</pre>
 */
@NullMarked
package org.spinney.mst;

import org.jspecify.annotations.NullMarked;

/**
 * Graph-based dependency parsing: a model scores the parts that a tree can be made of, and a
 * decoder from {@link org.spinney.graph} finds the best trees. A second stage labels them.
 *
 * <pre>{@code
 * KBest<DependencyTree> trees = model.parser().parse(tagged, List.of(), options).trees();
 * }</pre>
 */
@NullMarked
package org.spinney.mst;

import org.jspecify.annotations.NullMarked;

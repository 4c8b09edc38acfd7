/**
 * Dependency parsing in plain Java, without UIMA.
 *
 * <pre>{@code
 * for (Parsed<DependencyTree> parsed : Spinney.accurate().parse("The cat sleeps.")) {
 *   System.out.println(parsed.tree().arcs());
 * }
 * }</pre>
 */
@NullMarked
package org.spinney.api;

import org.jspecify.annotations.NullMarked;

/**
 * Helps people who annotate: suggestions for an annotation tool.
 *
 * <pre>{@code
 * String xmi = new Recommender(offer).suggest(model, document, layer);
 * }</pre>
 */
@NullMarked
package org.spinney.review;

import org.jspecify.annotations.NullMarked;

/**
 * Helps people who annotate: which sentences to take next, suggestions for an annotation tool, and
 * the annotations to look at again.
 *
 * <pre>{@code
 * for (Doubt doubt : new Reviewer().review(Path.of("treebank.conllu")).doubts()) {
 *   System.out.println(doubt.sentenceId() + ": " + doubt.given() + ", not " + doubt.proposed());
 * }
 * }</pre>
 */
@NullMarked
package org.spinney.review;

import org.jspecify.annotations.NullMarked;

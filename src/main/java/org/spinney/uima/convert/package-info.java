/**
 * The conversion between annotations and the values of {@link org.spinney.syntax}, shared by the
 * engines, readers and writers.
 *
 * <pre>{@code
 * for (CasSentence sentence : CasSentence.all(jcas)) {
 *   Sentence words = sentence.sentence();
 * }
 * }</pre>
 */
@NullMarked
package org.spinney.uima.convert;

import org.jspecify.annotations.NullMarked;

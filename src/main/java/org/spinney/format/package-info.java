/**
 * Streaming readers and writers of text formats. Every reader takes a {@link
 * org.spinney.format.TextInput}, which is the one place that knows about compression and encodings.
 *
 * <pre>{@code
 * try (ConllParser parser = new ConllParser(TextInput.open(path, null), ConllDialect.U)) {
 *   for (ConllSentence sentence; (sentence = parser.next()) != null; ) { ... }
 * }
 * }</pre>
 */
@NullMarked
package org.spinney.format;

import org.jspecify.annotations.NullMarked;

/**
 * The neural parser. A fine-tuned transformer scores tags, arcs, labels, spans and sentence starts
 * on ONNX Runtime, and the decoders of {@link org.spinney.graph} find the trees.
 *
 * <pre>{@code
 * try (NetworkParser parser = new NetworkParser(model, models, tagger, constraints)) {
 *   EncodedSentence encoded = parser.encode(Sentence.of("Foxes", "sleep"));
 *   Parse dependencies = Decoding.parse(parser.score(encoded), List.of(), ParseOptions.DEFAULT);
 *   KBest<ConstituentTree> constituents = parser.constituents(encoded, 10, 100);
 * }
 * }</pre>
 *
 * <p>ONNX Runtime and the tokenizer are optional dependencies. Only {@code OnnxGraph}, {@code
 * Tensors} and {@code Subwords} name their classes, so a model can be read, and their absence
 * reported, without them.
 */
@NullMarked
package org.spinney.neural;

import org.jspecify.annotations.NullMarked;

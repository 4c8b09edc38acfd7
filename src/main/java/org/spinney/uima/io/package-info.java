/**
 * Streaming, lossless input and output. {@link org.spinney.uima.io.CorpusReader} and {@link
 * org.spinney.uima.io.CorpusWriter} are the UIMA components; the command line uses the classes
 * behind them.
 *
 * <pre>{@code
 * SimplePipeline.runPipeline(
 *     createReaderDescription(CorpusReader.class, "sourceLocation", "in.conllu"),
 *     createEngineDescription("org.spinney.descriptors.fast"),
 *     createEngineDescription(CorpusWriter.class, "targetLocation", "out.conllu"));
 * }</pre>
 */
@NullMarked
package org.spinney.uima.io;

import org.jspecify.annotations.NullMarked;

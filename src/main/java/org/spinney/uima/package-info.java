/**
 * The analysis engines. Each is a thin layer over a model from a stage package, and has a
 * descriptor of its own name in {@code org.spinney.descriptors}.
 *
 * <pre>{@code
 * SimplePipeline.runPipeline(
 *     jcas,
 *     createEngineDescription(Segmenter.class),
 *     createEngineDescription(PosTagger.class),
 *     createEngineDescription(MstParser.class, MstParser.PARAM_K, 50));
 * }</pre>
 */
@NullMarked
package org.spinney.uima;

import org.jspecify.annotations.NullMarked;

/**
 * Descriptors as the entry points use them: loaded by name or path, checked for misspelt
 * parameters, changed by {@code --set}, and turned into engines.
 *
 * <pre>{@code
 * Pipeline pipeline = Pipeline.load("fast");
 * pipeline.apply(List.of("MstParser.k=5"));
 * JCas parsed = pipeline.newWorker().process(document);
 * }</pre>
 */
@NullMarked
package org.spinney.pipeline;

import org.jspecify.annotations.NullMarked;

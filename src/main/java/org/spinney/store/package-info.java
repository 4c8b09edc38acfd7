/**
 * Model files. {@link org.spinney.store.ModelFile} describes the layout that they all share, and
 * each model's {@code write} method the layout of its body.
 *
 * <pre>{@code
 * ModelFile.write(path, Tagger.KIND, provenance, tagger);
 * Tagger shared = ModelCache.load(path.toUri(), Tagger.KIND);
 * }</pre>
 */
@NullMarked
package org.spinney.store;

import org.jspecify.annotations.NullMarked;

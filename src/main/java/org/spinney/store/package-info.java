/**
 * Model files. {@link org.spinney.store.ModelFile} describes the layout that they all share, and
 * each model's {@code write} method the layout of its body.
 *
 * <pre>{@code
 * ModelFile.write(path, TaggerModel.KIND, provenance, tagger);
 * TaggerModel shared = new Models("en", folder).load(TaggerModel.KIND, "default");
 * }</pre>
 */
@NullMarked
package org.spinney.store;

import org.jspecify.annotations.NullMarked;

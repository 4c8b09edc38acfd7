/**
 * Model files, and the catalogue that finds them. {@link org.spinney.store.ModelFile} describes the
 * layout that they all share, and each model's {@code write} method the layout of its body.
 *
 * <pre>{@code
 * ModelFile.write(path, TaggerModel.KIND, provenance, tagger);
 * TaggerModel shared = Catalogue.INCLUDED.models("en").load(TaggerModel.KIND, "default");
 * }</pre>
 */
@NullMarked
package org.spinney.store;

import org.jspecify.annotations.NullMarked;

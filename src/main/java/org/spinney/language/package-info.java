/**
 * Tells which language a text is in, from the letters of its words.
 *
 * <pre>{@code
 * Optional<String> code = profiles.identify("Der Fuchs schläft im Wald.");   // de
 * }</pre>
 */
@NullMarked
package org.spinney.language;

import org.jspecify.annotations.NullMarked;

/**
 * The engines in plain Java. The UIMA engines and the plain API both run these stages, so they
 * cannot drift apart.
 *
 * <p>An {@link org.spinney.assembly.Engine}'s {@link org.spinney.assembly.Settings} give a {@link
 * org.spinney.assembly.Setup}. That can say which model files it needs, and loads them as a {@link
 * org.spinney.assembly.Stage}. A {@link org.spinney.assembly.Definition} is an included pipeline,
 * as its descriptor defines it.
 *
 * <pre>{@code
 * List<String> files = Definition.included("accurate").needs(Catalogue.INCLUDED.models("en"));
 * }</pre>
 */
@NullMarked
package org.spinney.assembly;

import org.jspecify.annotations.NullMarked;

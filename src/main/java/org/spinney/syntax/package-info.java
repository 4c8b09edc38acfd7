/**
 * Immutable values that every other package speaks in: sentences, trees and lists of trees.
 *
 * <p>Words are counted from 1, as in CoNLL files, and position 0 is the artificial root. In "Dogs
 * bark", {@code Heads.of(2, 0)} says that "Dogs" depends on "bark" and that "bark" is the root.
 */
@NullMarked
package org.spinney.syntax;

import org.jspecify.annotations.NullMarked;
